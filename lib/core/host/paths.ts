// Node's `join`, `normalize` and `resolve` cancel `link/..` as text, and the file system does not. So paths are only pasted.
import fs from 'node:fs';
import path from 'node:path';
import {fileNameOf, nativeName} from '../text/file-names.js';
import {type Environment, errorCode} from './host.js';

export const IS_WINDOWS = process.platform === 'win32';

/** `name`, as seen from `folder`. An empty folder is the current one. */
export function within(folder: string, name: string): string {
  if (folder === '' || name === '') return name;
  // Windows itself cancels `..` as text.
  if (IS_WINDOWS) return path.resolve(folder, name) + (/[\\/]$/.test(name) ? '\\' : '');
  return name.startsWith('/') ? name : `${folder}/${name}`;
}

export const realPath = (name: string): string => fileNameOf(fs.realpathSync.native(nativeName(name), 'latin1'));

const MEANS_ABSENT = new Set(['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

/** With big integers, because a file's number can take all of 64 bits. */
export function statIfPresent(name: string, stat: fs.StatSyncFn = fs.statSync): fs.BigIntStats | undefined {
  try {
    return stat(nativeName(name), {bigint: true, throwIfNoEntry: false});
  } catch (error) {
    if (MEANS_ABSENT.has(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}

/** The same for all the names of one file. */
export const identityOf = (stats: fs.BigIntStats): string => `${stats.dev}:${stats.ino}`;

export const uniqueName = (): string => `.lwasm-s-${process.pid}-${Math.random().toString(36).slice(2)}`;

export const temporaryFolder = ({TMPDIR, TEMP}: Environment): string => TMPDIR || TEMP || '/tmp';

/** Node would take a name such as NUL for an ordinary file's. */
export function windowsDevice(name: string): string | undefined {
  if (!IS_WINDOWS) return undefined;
  const device = /^(?:nul|con|prn|aux|com\d|lpt\d)(?=:?$)/i.exec(name === '/dev/null' ? 'NUL' : name);
  return device ? `\\\\.\\${device[0]}` : undefined;
}
