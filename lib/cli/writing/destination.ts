import fs from 'node:fs';
import type {Disk} from '../../core/host/disk.js';
import {identityOf, IS_WINDOWS, statIfPresent, windowsDevice, within} from '../../core/host/paths.js';
import {isPersonal, NULL_DEVICE, type Relay, STANDARD} from '../caller.js';
import {type Channel, descriptorChannel, deviceChannel, relayChannel} from './channel.js';
import {endOfLinks, Replacement} from './replacement.js';

const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$|^\/dev\/std(out|err)$/;

/** Somewhere to write. */
export interface Destination {
  readonly target: Replacement | Channel;
  /** The same for all names of one file; undefined for what can be written to many times. */
  readonly identity?: string;
}

const identityOfFile = (stats?: fs.BigIntStats): string | undefined =>
  stats?.isFile() ? identityOf(stats) : undefined;

function descriptorNamed(name: string): number | undefined {
  if (!name.startsWith('/')) return name === STANDARD ? 1 : undefined;
  const [, number, stream] = OPEN_DESCRIPTOR.exec(name) ?? [];
  return number ? Number(number) : stream ? (stream === 'out' ? 1 : 2) : undefined;
}

/** If it `isAlone`, a new file gets no identity, since nothing can clash with it. */
export function destinationNamed(name: string, disk: Disk, relay: Relay | undefined, isAlone = false): Destination {
  const fd = descriptorNamed(name);
  if (relay && fd === 1) return {target: relayChannel(relay), identity: identityOfFile(relay.outputStats())};
  if (relay && isPersonal(name) && name !== NULL_DEVICE) relay.handOver();
  if (fd !== undefined) {
    return {target: descriptorChannel(fd), identity: identityOfFile(fs.fstatSync(fd, {bigint: true}))};
  }
  const device = windowsDevice(name);
  if (device !== undefined) return {target: deviceChannel(device)};

  const path = within(disk.folder, name);
  const entry = statIfPresent(path, fs.lstatSync);
  const isLink = entry?.isSymbolicLink() === true;
  const existing = isLink ? statIfPresent(path) : entry;
  if (existing && !existing.isFile()) {
    return relay && name !== NULL_DEVICE ? relay.handOver() : {target: deviceChannel(path)};
  }
  if (path.endsWith('/') || (IS_WINDOWS && path.endsWith('\\'))) {
    throw Object.assign(new Error('that names a folder'), {code: 'EISDIR'});
  }
  const target = new Replacement(isLink ? endOfLinks(path) : path, existing, disk);
  return {target, identity: existing ? identityOf(existing) : isAlone ? undefined : endOfLinks(path)};
}
