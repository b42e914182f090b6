import fs from 'node:fs';

const status = Buffer.alloc(4096);

/** A process's users and groups, as a text. Empty where the system does not tell. */
export function credentialsOf(pid: number): string {
  try {
    const fd = fs.openSync(`/proc/${pid}/status`, 'r');
    const length = fs.readSync(fd, status, 0, status.length, null);
    fs.closeSync(fd);
    return String(status.toString('latin1', 0, length).match(/^(?:Uid|Gid|Groups):.*/gm));
  } catch {
    return '';
  }
}
