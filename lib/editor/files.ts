import fs from 'node:fs';
import path from 'node:path';
import {isPersonal} from '../cli/caller.js';
import {IS_WINDOWS, realPath, statIfPresent} from '../core/host/paths.js';
import {LARGEST_FILE} from '../core/host/whole-file.js';
import {nativeName} from '../core/text/file-names.js';

const NO_BYTES = Buffer.alloc(0);

export const keyOfRealPath = (real: string): string => (IS_WINDOWS ? real.toLowerCase() : real);

/** The same for all the names of a file, which need not exist. */
export function keyOfFile(file: string): string {
  try {
    const exists = fs.existsSync(nativeName(file));
    return keyOfRealPath(exists ? realPath(file) : path.join(realPath(path.dirname(file)), path.basename(file)));
  } catch {
    // A name in no folder is its own key.
    return keyOfRealPath(path.resolve(file));
  }
}

/** Undefined unless it is a plain file. A pipe or a device might be the server's own. */
export function plainFileAt(file: string): fs.BigIntStats | undefined {
  try {
    const stats = isPersonal(file) ? undefined : statIfPresent(file);
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** It changes when the file does, and is empty if there is none. */
export function stampOf(file: string): string {
  const stats = plainFileAt(file);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
}

/** None if it cannot be read, or is larger than that. */
export function bytesOnDisk(file: string, largest = LARGEST_FILE): Buffer {
  try {
    return (plainFileAt(file)?.size ?? Infinity) <= largest ? fs.readFileSync(nativeName(file)) : NO_BYTES;
  } catch {
    return NO_BYTES;
  }
}

/** The folders that hold a file, innermost first. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/** How many folders, from the top, two files are both in. */
export function nearness(one: string, other: string): number {
  let shared = 0;
  for (let at = 0; at < one.length && one[at] === other[at]; at++) if (one[at] === path.sep) shared++;
  return shared;
}

/** Of equally near files, the one with fewer folders of its own is first. */
export function nearestFirst<Item>(file: string, items: Iterable<Item>, fileOf: (item: Item) => string): Item[] {
  const ranked = Array.from(items, (item) => {
    const other = fileOf(item);
    return {item, near: nearness(file, other), depth: nearness(other, other)};
  });
  return ranked.sort((a, b) => b.near - a.near || a.depth - b.depth).map(({item}) => item);
}
