import fs from 'node:fs';
import {isNotReady, writeAll} from '../../core/host/descriptors.js';
import {errorCode} from '../../core/host/host.js';
import {nativeName} from '../../core/text/file-names.js';
import type {Relay} from '../caller.js';

/** A pipe, device or open descriptor: it is written through, and may keep the writer waiting. */
export interface Channel {
  /** With `staysAwake`, it waits without blocking, so that signal handlers can run. */
  send(chunks: Iterable<Uint8Array>, staysAwake: boolean): Promise<void> | void;
}

function inBackground(start: (done: (error: Error | null, result: number) => void) => void): Promise<number> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))));
}

async function writeAwake(fd: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    try {
      done += await inBackground((callback) => fs.write(fd, bytes, done, bytes.length - done, null, callback));
    } catch (error) {
      if (!isNotReady(error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}

export const descriptorChannel = (fd: number): Channel => ({
  async send(chunks, staysAwake) {
    try {
      for (const chunk of chunks) {
        if (staysAwake) await writeAwake(fd, chunk);
        else writeAll(fd, chunk);
      }
    } catch (error) {
      // A reader that has seen enough is no failure. Windows calls that the end of the file.
      if (errorCode(error) !== 'EPIPE' && errorCode(error) !== 'EOF') throw error;
    }
  },
});

export const deviceChannel = (name: string): Channel => ({
  async send(chunks, staysAwake) {
    const [file, flags] = [nativeName(name), fs.constants.O_WRONLY];
    const fd = staysAwake ? await inBackground((done) => fs.open(file, flags, done)) : fs.openSync(file, flags);
    try {
      await descriptorChannel(fd).send(chunks, staysAwake);
    } finally {
      fs.closeSync(fd);
    }
  },
});

export const relayChannel = (relay: Relay): Channel => ({
  send(chunks) {
    for (const chunk of chunks) relay.write(chunk);
  },
});
