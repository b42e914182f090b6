import {Fault} from '../diagnostics/fault.js';
import {chunksOf, type InputFile, reasonFor} from './host.js';

/** For objects, archives, scripts and disks, none of which comes near it. */
export const LARGEST_FILE = 64 << 20;

/** All of a file. `shown` is what messages call it. Throws a `Fault` unless it can be read. */
export function wholeFile(open: () => InputFile | undefined, shown: string): Buffer {
  let file: InputFile | undefined;
  try {
    file = open();
    if (!file) throw new Error('no such file, or it is a folder');
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (const chunk of chunksOf(file)) {
      if ((size += chunk.length) > LARGEST_FILE) throw new Error('it is larger than the limit of 64 MiB');
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new Fault('cannot-read', `cannot read ${shown}: ${reasonFor(error)}`);
  } finally {
    file?.close();
  }
}
