import fs from 'node:fs';
import {errorCode} from './host.js';

const PAUSE = new Int32Array(new SharedArrayBuffer(4));

export const pause = (milliseconds: number): void => void Atomics.wait(PAUSE, 0, 0, milliseconds);

export const isNotReady = (error: unknown): boolean => errorCode(error) === 'EAGAIN' || errorCode(error) === 'EINTR';

/** Runs a read or write, waiting as long as a non-blocking pipe is not ready for it. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (!isNotReady(error)) throw error;
      pause(1);
    }
  }
}

export function writeAll(fd: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length;) {
    const at = position === undefined ? null : position + done;
    done += whenReady(() => fs.writeSync(fd, bytes, done, bytes.length - done, at));
  }
}
