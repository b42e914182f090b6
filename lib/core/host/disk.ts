import fs from 'node:fs';
import path from 'node:path';
import {Fault} from '../diagnostics/fault.js';
import {errorCode, type Host, type InputFile, reasonFor, type ScratchFile} from './host.js';

const PAUSE = new Int32Array(new SharedArrayBuffer(4));

/** Runs a read or write, waiting as long as a non-blocking pipe is not ready for it. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      Atomics.wait(PAUSE, 0, 0, 1);
    }
  }
}

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += whenReady(() => fs.writeSync(fd, bytes, done));
}

/** The same for all the names of one file. */
export const identityOf = (stats: fs.Stats): string => `${stats.dev}:${stats.ino}`;

export const uniqueName = (): string => `.lwasm-s-${process.pid}-${Math.random().toString(36).slice(2)}`;

/** The real file system, as one assembly sees it. */
export class Disk implements Host {
  /** The regular files opened so far, so that no output overwrites one. */
  readonly inputs = new Set<string>();

  open(name: string): InputFile | undefined {
    // Most tries along a search path fail, and this is the cheapest way to learn that.
    if (!fs.existsSync(name)) return undefined;
    const fd = fs.openSync(name, 'r');
    const stats = fs.fstatSync(fd);
    if (!stats.isDirectory()) return this.input(fd, stats, stats.isFile(), () => fs.closeSync(fd));
    fs.closeSync(fd);
    return undefined;
  }

  openStandardInput(): InputFile {
    return this.input(0, fs.fstatSync(0), false, () => undefined);
  }

  list(folder: string): string[] {
    try {
      return fs.readdirSync(folder);
    } catch {
      return [];
    }
  }

  createScratchFile(): ScratchFile | undefined {
    const folder = process.env.TMPDIR ?? process.env.TEMP ?? '/tmp';
    const name = path.join(folder, uniqueName());
    let fd: number | undefined;
    try {
      fd = fs.openSync(name, 'wx+', 0o600);
    } catch {
      return undefined;
    }
    // Once unlinked, the file goes with the process, however that ends.
    fs.unlinkSync(name);
    const attempt = (action: (fd: number) => void): void => {
      try {
        action(fd ?? -1);
      } catch (error) {
        throw new Fault('cannot-write', `cannot use a temporary file in ${folder}: ${reasonFor(error)}`).fatal();
      }
    };
    return {
      append: (bytes) => attempt((open) => writeAll(open, bytes)),
      read: (target, position) => attempt((open) => fs.readSync(open, target, 0, target.length, position)),
      close() {
        if (fd !== undefined) fs.closeSync(fd);
        fd = undefined;
      },
    };
  }

  private input(fd: number, stats: fs.Stats, seekable: boolean, release: () => void): InputFile {
    if (stats.isFile()) this.inputs.add(identityOf(stats));
    let open = true;
    return {
      size: stats.isFile() ? stats.size : undefined,
      read(position, count) {
        const bytes = Buffer.allocUnsafe(count);
        return bytes.subarray(
          0,
          whenReady(() => fs.readSync(fd, bytes, 0, count, seekable ? position : null)),
        );
      },
      close() {
        if (open) release();
        open = false;
      },
    };
  }
}

const MEANS_ABSENT = new Set(['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

export function statIfPresent(name: string): fs.Stats | undefined {
  try {
    return fs.statSync(name, {throwIfNoEntry: false});
  } catch (error) {
    if (MEANS_ABSENT.has(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}
