import {Fault, quoted} from '../core/diagnostics/fault.js';
import type {Disk} from '../core/host/disk.js';
import {chunksOf, type InputFile, reasonFor} from '../core/host/host.js';
import {statIfPresent, within} from '../core/host/paths.js';
import {wholeFile} from '../core/host/whole-file.js';
import {HEAP} from '../core/storage/arena.js';
import {legible} from '../core/text/file-names.js';
import {STANDARD} from './caller.js';

/** What messages call a file that is read. */
export const inputName = (name: string): string => (name === STANDARD ? '<stdin>' : legible(name));

/** The chunks of a file named on the command line. `onOpen` hears its size, if it has one. */
export function* chunksNamed(
  name: string,
  disk: Disk,
  onOpen?: (size: number | undefined) => void,
  allocator = HEAP,
): Generator<Uint8Array> {
  let file: InputFile | undefined;
  try {
    file = name === STANDARD ? disk.openStandardInput() : disk.open(name);
    if (!file) throw new Error(statIfPresent(within(disk.folder, name)) ? 'it is a folder' : 'no such file');
    onOpen?.(file.size);
    yield* chunksOf(file, (count) => allocator.bytes(count));
  } catch (error) {
    throw new Fault(
      'cannot-read',
      `cannot read ${name === STANDARD ? 'standard input' : quoted(name)}: ${reasonFor(error)}`,
    );
  } finally {
    file?.close();
  }
}

export const wholeFileNamed = (name: string, disk: Disk): Buffer =>
  name === STANDARD
    ? wholeFile(() => disk.openStandardInput(), 'standard input')
    : wholeFile(() => disk.open(name), quoted(name));
