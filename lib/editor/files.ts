import fs from 'node:fs';
import path from 'node:path';
import {isPersonal} from '../cli/caller.js';
import {Disk} from '../core/host/disk.js';
import {fileHolding, type InputFile} from '../core/host/host.js';
import {IS_WINDOWS, realPath, statIfPresent, within} from '../core/host/paths.js';

/** The same for all the names of a file, which need not exist. */
export function keyOfFile(file: string): string {
  let real = path.resolve(file);
  try {
    real = fs.existsSync(file) ? realPath(file) : path.join(realPath(path.dirname(file)), path.basename(file));
  } catch {
    // A name in no folder is its own key.
  }
  return IS_WINDOWS ? real.toLowerCase() : real;
}

/** It changes when the file does. */
export function stampOf(file: string): string {
  try {
    const stats = statIfPresent(file);
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
  } catch {
    return '';
  }
}

/** The disk as an editor has it: unsaved text wins, and only plain files can be read. A pipe might be the server's own. */
export class EditorDisk extends Disk {
  readonly stamps = new Map<string, string>();

  constructor(
    folder: string,
    private readonly texts: ReadonlyMap<string, string>,
  ) {
    super(folder);
  }

  override has(name: string): boolean {
    return this.unsaved(name) !== undefined || super.has(name);
  }

  override open(name: string): InputFile | undefined {
    const text = this.unsaved(name);
    if (text !== undefined) return fileHolding(Buffer.from(text));
    if (isPersonal(name) || statIfPresent(within(this.folder, name))?.isFile() === false) {
      throw new Error('it is not a regular file');
    }
    return super.open(name);
  }

  override openStandardInput(): never {
    throw new Error('an editor has none to give');
  }

  private unsaved(name: string): string | undefined {
    const key = keyOfFile(within(this.folder, name));
    if (!this.stamps.has(key)) this.stamps.set(key, stampOf(key));
    return this.texts.get(key);
  }
}
