// Most lines of a build are the same few files of definitions. Each job reads them anew, but need not decode and split them.
import {fileHolding, type InputFile} from '../../core/host/host.js';
import {Decoder} from '../../core/text/decoder.js';
import type {Block} from './block.js';
import {blocksOf} from './file-blocks.js';

const LARGEST = 1 << 20;
const MOST_IN_ALL = 8 << 20;

export interface KeptFile {
  readonly contents: Uint8Array;
  readonly blocks: readonly Block[];
  readonly looksBinary: boolean;
}

/** By path. An entry counts only if its contents are those just read. */
const kept = new Map<string, KeptFile>();
let keptBytes = 0;
let scratch: Buffer | undefined;

/** Undefined, with nothing read, unless the file is small and ordinary. Else the file is closed. */
export function keptFile(path: string, file: InputFile): KeptFile | undefined {
  if (!file.size || file.size > LARGEST) return undefined;
  const contents = file.read(0, file.size, (scratch ??= Buffer.allocUnsafeSlow(LARGEST)));
  if (contents.length < file.size) return undefined;
  file.close();
  const known = kept.get(path);
  if (!known || Buffer.compare(known.contents, contents) !== 0) return keep(path, Buffer.from(contents));
  for (const block of known.blocks) block.isReread = true;
  return known;
}

function keep(path: string, contents: Uint8Array): KeptFile {
  if ((keptBytes += contents.length + path.length) > MOST_IN_ALL) {
    kept.clear();
    keptBytes = contents.length;
  }
  const decoder = new Decoder();
  const blocks = [...blocksOf(fileHolding(contents), decoder)];
  const entry = {contents, blocks, looksBinary: decoder.looksBinary === true};
  kept.set(path, entry);
  return entry;
}
