import path from 'node:path';
import {fileHolding, type Host, type InputFile} from './host.js';

const canonical = (name: string): string => path.posix.normalize(name).replace(/(?<=.)\/$/, '');

/** A file system made of the given files and nothing else. It never touches the disk. */
export class Memory implements Host {
  private readonly files: ReadonlyMap<string, Uint8Array>;

  constructor(files: Readonly<Record<string, string | Uint8Array>>) {
    this.files = new Map(
      Object.entries(files).map(([name, data]) => [
        canonical(name),
        typeof data === 'string' ? Buffer.from(data) : data,
      ]),
    );
  }

  has(name: string): boolean {
    return this.files.has(canonical(name));
  }

  open(name: string): InputFile | undefined {
    const bytes = this.files.get(canonical(name));
    return bytes && fileHolding(bytes);
  }

  tidy(name: string): string {
    return path.posix.normalize(name);
  }

  list(folder: string): string[] {
    const prefix = path.posix.join(folder, '/').replace(/^\.\/$/, '');
    const inside = [...this.files.keys()].filter((name) => name.startsWith(prefix));
    return [...new Set(inside.map((name) => name.slice(prefix.length).split('/')[0]))];
  }

  createScratchFile(): undefined {
    return undefined;
  }
}
