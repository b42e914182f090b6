// When a file's metadata can vouch for its contents. Every write sets the time of change, which, unlike the time of
// modification, no program can set back.
import fs from 'node:fs';
import {nativeName} from '../text/file-names.js';
import {identityOf} from './paths.js';

/** Linux's numbers for ext4, XFS, Btrfs, ZFS, tmpfs and overlayfs. FAT has no such time, and NFS may give a stale one. */
const RELIABLE_SYSTEMS = [0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0x01021994, 0x794c7630];

/** Two changes within one tick of a file system's clock get the same time, so a file that has just changed has no stamp. */
const SETTLING_MILLISECONDS = 2000;

const reliableDevices = new Map<bigint, boolean>();

function isReliable(name: string, device: bigint): boolean {
  let isListed = reliableDevices.get(device);
  if (isListed === undefined) {
    isListed = process.platform === 'linux' && RELIABLE_SYSTEMS.includes(fs.statfsSync(nativeName(name)).type);
    reliableDevices.set(device, isListed);
  }
  return isListed;
}

/** A text that will differ once the file has changed. Undefined if that is not certain. */
export function stampFor(name: string, stats: fs.BigIntStats): string | undefined {
  const hasSettled = Date.now() - Number(stats.ctimeMs) > SETTLING_MILLISECONDS;
  return hasSettled && isReliable(name, stats.dev) ? `${identityOf(stats)} ${stats.size} ${stats.ctimeNs}` : undefined;
}
