import fs from 'node:fs';

const LISTING = '/proc/self/fd';

function targetOf(fd: number): string {
  try {
    return fs.readlinkSync(`${LISTING}/${fd}`);
  } catch {
    return '';
  }
}

/**
 * The descriptors above 2 that this process was given, such as those of Make's job server. Node would not pass them
 * on, and only Linux tells them from Node's own: its event queues, and after the first of those, whole pipes.
 * No file may have been opened yet.
 */
export function inheritedDescriptors(): number[] {
  const open = process.platform === 'linux' && fs.existsSync(LISTING) ? fs.readdirSync(LISTING).map(Number) : [];
  const targets = new Map(open.map((fd) => [fd, targetOf(fd)]));
  const queues = open.filter((fd) => targets.get(fd)?.startsWith('anon_inode:'));
  const later = open.filter((fd) => fd > Math.min(...queues));
  const isOwnPipe = (fd: number, target: string): boolean =>
    target.startsWith('pipe:') && later.includes(fd) && later.filter((end) => targets.get(end) === target).length === 2;
  return [...targets]
    .filter(([fd, target]) => fd > 2 && target !== '' && !queues.includes(fd) && !isOwnPipe(fd, target))
    .map(([fd]) => fd);
}
