import type {Duplex} from 'node:stream';
import {Fault, quoted} from '../diagnostics/fault.js';
import {type Disk, statIfPresent} from '../host/disk.js';
import {type InputFile, reasonFor} from '../host/host.js';
import {chunksOf} from '../read/file-blocks.js';
import {type Input, NEXT_SOURCE} from '../read/stage.js';
import type {Progress} from './progress.js';
import {STANDARD} from './request.js';

/** The chunks of a file named on the command line. `onOpen` hears its size, if it has one. */
export function* chunksNamed(name: string, disk: Disk, onOpen?: (size: number | undefined) => void): Generator<Uint8Array> {
  let file: InputFile | undefined;
  try {
    file = name === STANDARD ? disk.openStandardInput() : disk.open(name);
    if (!file) throw new Error(statIfPresent(name) ? 'it is a folder' : 'no such file');
    onOpen?.(file.size);
    yield* chunksOf(file);
  } catch (error) {
    throw new Fault('cannot-read', `cannot read ${name === STANDARD ? 'standard input' : quoted(name)}: ${reasonFor(error)}`);
  } finally {
    file?.close();
  }
}

/** Writes the files to the chain in turn, and ends it. Stops early if the chain fails. */
export async function feed(chain: Duplex, files: readonly string[], disk: Disk, progress: Progress): Promise<void> {
  // A write that an error cuts short may never call back.
  let written = (): void => undefined;
  chain.once('close', () => written());
  async function write(input: Input): Promise<boolean> {
    if (!chain.destroyed) await new Promise<void>((resolve) => chain.write(input, (written = () => resolve())));
    return !chain.destroyed;
  }

  for (const [index, name] of files.entries()) {
    if (index > 0 && !(await write(NEXT_SOURCE))) return;
    for (const chunk of chunksNamed(name, disk, (size) => progress.startFile(size))) {
      progress.read += chunk.length;
      if (!(await write(chunk))) return;
    }
  }
  chain.end();
}
