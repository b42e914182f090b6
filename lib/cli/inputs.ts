import {chunksOf} from '../assembler/read/file-blocks.js';
import {type Input, NEXT_SOURCE} from '../assembler/read/stage.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {type Disk, statIfPresent} from '../core/host/disk.js';
import {type InputFile, reasonFor} from '../core/host/host.js';
import type {Progress} from './progress.js';
import {STANDARD} from './request.js';

/** The chunks of a file named on the command line. `onOpen` hears its size, if it has one. */
export function* chunksNamed(
  name: string,
  disk: Disk,
  onOpen?: (size: number | undefined) => void,
): Generator<Uint8Array> {
  let file: InputFile | undefined;
  try {
    file = name === STANDARD ? disk.openStandardInput() : disk.open(name);
    if (!file) throw new Error(statIfPresent(name) ? 'it is a folder' : 'no such file');
    onOpen?.(file.size);
    yield* chunksOf(file);
  } catch (error) {
    throw new Fault(
      'cannot-read',
      `cannot read ${name === STANDARD ? 'standard input' : quoted(name)}: ${reasonFor(error)}`,
    );
  } finally {
    file?.close();
  }
}

/** The files in turn, as the chain takes them. */
export function* inputOf(files: readonly string[], disk: Disk, progress: Progress): Generator<Input> {
  for (const [index, name] of files.entries()) {
    if (index > 0) yield NEXT_SOURCE;
    for (const chunk of chunksNamed(name, disk, (size) => progress.startFile(size))) {
      progress.read += chunk.length;
      yield chunk;
    }
  }
}
