import fs from 'node:fs';
import path from 'node:path';
import {IS_WINDOWS, realPath} from '../../core/host/paths.js';
import {fileNameOf, legible, nativeName} from '../../core/text/file-names.js';
import {byteString} from '../../core/text/text.js';
import {keyOfFile, keyOfRealPath, plainFileAt} from '../files.js';

/** A home folder opened by mistake must not stall the server. */
export const MOST_FILES = 50_000;
const MOST_NAMED = 10;
const NOT_THE_USERS = new Set(['.git', '.hg', '.svn', 'node_modules']);

export interface Entry {
  /** As reached from a workspace folder. */
  readonly path: string;
  readonly key: string;
}

const isUnder = (key: string, folder: Entry): boolean => key.startsWith(path.join(folder.key, path.sep));

/** The editor's folders, and the files in them. */
export class Workspace {
  folders: readonly Entry[] = [];
  /** It stays the same array for as long as the listing does. */
  files: readonly Entry[] = [];
  /** There are more files than those. */
  isCut = false;

  setFolders(paths: readonly string[]): void {
    this.folders = paths.map((folder) => ({path: path.resolve(folder), key: keyOfFile(folder)}));
  }

  /** A link in the workspace to a file outside it is outside. */
  has(key: string): boolean {
    return this.folders.some((folder) => isUnder(key, folder));
  }

  spellingOf(key: string): string {
    const folder = this.folders.find((other) => isUnder(key, other));
    // On Windows a key is in lower case.
    const real = IS_WINDOWS && plainFileAt(key) ? realPath(key) : key;
    return folder ? path.join(folder.path, real.slice(folder.key.length)) : real;
  }

  /** What messages call a file. */
  nameOf(key: string): string {
    const folder = this.folders.find((other) => isUnder(key, other));
    return legible(folder ? path.relative(folder.key, key) : key);
  }

  namesOf(keys: Iterable<string>): string {
    const names = [...new Set(keys)].map((key) => this.nameOf(key)).sort();
    const more = names.length - MOST_NAMED;
    return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  }

  /** Lists the files anew, level by level. Returns whether they have changed. */
  list(): boolean {
    const files: Entry[] = [];
    const folders = new Map(this.folders.map((folder) => [folder.key, folder]));
    for (const folder of folders.values()) {
      if ((this.isCut = files.length + folders.size > MOST_FILES)) break;
      for (const found of entriesIn(folder.path)) {
        const name = fileNameOf(byteString(found.name, 0, found.name.length));
        const file = path.join(folder.path, name);
        const isLink = found.isSymbolicLink();
        const entry = {path: file, key: isLink ? keyOfFile(file) : keyOfRealPath(path.join(folder.key, name))};
        if (isLink ? plainFileAt(file) : found.isFile()) {
          files.push(entry);
        } else if (!NOT_THE_USERS.has(name) && !folders.has(entry.key) && (!isLink || !this.overlaps(entry))) {
          folders.set(entry.key, entry);
        }
      }
    }
    const old = this.files;
    const isSame = old.length === files.length && files.every((file, i) => file.key === old[i].key);
    if (!isSame) this.files = files;
    return !isSame;
  }

  /** Such a link would only give files their second names. */
  private overlaps(linked: Entry): boolean {
    return this.has(linked.key) || this.folders.some(({key}) => isUnder(key, linked));
  }
}

function entriesIn(folder: string): fs.Dirent<Buffer>[] {
  try {
    const entries = fs.readdirSync(nativeName(folder), {encoding: 'buffer', withFileTypes: true});
    return entries.sort((a, b) => a.name.compare(b.name));
  } catch {
    return [];
  }
}
