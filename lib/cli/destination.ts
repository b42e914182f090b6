import fs from 'node:fs';
import path from 'node:path';
import {identityOf, statIfPresent, uniqueName} from '../core/host/disk.js';
import {errorCode} from '../core/host/host.js';
import {STANDARD} from './request.js';

const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$|^\/dev\/std(out|err)$/;
const MOST_LINKS = 40;

/** Somewhere to write: a file to be replaced whole, or a pipe or device to be written through. */
export class Destination {
  /** The same for all names of one file; undefined for what can be written to many times. */
  readonly identity: string | undefined;
  /** Set for a file, once links are followed. */
  private readonly file: string | undefined;
  private readonly existing: fs.Stats | undefined;
  private readonly inherited: number | undefined;
  private temporary: string | undefined = undefined;
  private fd: number | undefined = undefined;

  constructor(readonly name: string) {
    const [, number, stream] = OPEN_DESCRIPTOR.exec(name === STANDARD ? '/dev/stdout' : name) ?? [];
    this.inherited = number ? Number(number) : stream ? (stream === 'out' ? 1 : 2) : undefined;
    this.existing = this.inherited === undefined ? statIfPresent(name) : fs.fstatSync(this.inherited);
    const isFile = this.existing?.isFile() ?? true;
    this.file = isFile && this.inherited === undefined ? endOfLinks(name) : undefined;
    this.identity = !isFile ? undefined : this.existing ? identityOf(this.existing) : this.file;
  }

  get isReplaced(): boolean {
    return this.file !== undefined;
  }

  open(): number {
    if (this.inherited !== undefined) return this.inherited;
    if (this.file === undefined) return (this.fd = fs.openSync(this.name, 'w'));
    if (this.existing) fs.accessSync(this.file, fs.constants.W_OK);
    const temporary = path.join(path.dirname(this.file), uniqueName());
    this.fd = fs.openSync(temporary, 'wx');
    this.temporary = temporary;
    if (this.existing) keepMode(this.fd, this.existing);
    return this.fd;
  }

  close(): void {
    const {fd} = this;
    this.fd = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }

  /** Puts the finished file in place. */
  commit(): void {
    if (this.temporary === undefined || this.file === undefined) return;
    // A rename would cut the file off from its other hard links.
    if (this.existing && this.existing.nlink > 1) return fs.copyFileSync(this.temporary, this.file);
    fs.renameSync(this.temporary, this.file);
    this.temporary = undefined;
  }

  cleanUp(): void {
    if (this.temporary !== undefined) fs.rmSync(this.temporary, {force: true});
    this.temporary = undefined;
    this.close();
  }
}

function keepMode(fd: number, {mode}: fs.Stats): void {
  try {
    fs.fchmodSync(fd, mode);
  } catch (error) {
    // Some file systems have no modes.
    if (errorCode(error) !== 'EPERM' && errorCode(error) !== 'ENOTSUP') throw error;
  }
}

/** The file that a name leads to, which need not exist yet. */
function endOfLinks(name: string): string {
  let file = name;
  for (let links = 0; links < MOST_LINKS; links++) {
    file = path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
    if (!fs.lstatSync(file, {throwIfNoEntry: false})?.isSymbolicLink()) break;
    file = path.resolve(path.dirname(file), fs.readlinkSync(file));
  }
  return file;
}
