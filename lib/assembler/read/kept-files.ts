// The includes of a build, which need not be decoded again while their stamps or contents stay the same.
import {fileHolding, type Host, type InputFile} from '../../core/host/host.js';
import {Decoder} from '../../core/text/decoder.js';
import type {Block} from './block.js';
import {blocksOf} from './file-blocks.js';

const LARGEST = 1 << 20;
const MOST_IN_ALL = 8 << 20;
/** What a file counts as besides its contents. */
const OVERHEAD = 2048;

export interface KeptFile {
  readonly contents: Uint8Array;
  readonly blocks: readonly Block[];
  readonly looksBinary: boolean;
}

/** By size and last part of the name, since jobs reach one file by many paths. An entry counts only if its contents are those just read. */
const kept = new Map<string, KeptFile>();
const stamped = new Map<string, KeptFile>();
let keptBytes = 0;
let scratch: Buffer | undefined;

/** Gives what `open` gives, with nothing read, unless the file is small and ordinary. */
export function keptOrOpened(host: Host, path: string, open: () => InputFile): KeptFile | InputFile {
  const stamp = host.stampOf?.(path);
  const known = stamp === undefined ? undefined : stamped.get(stamp);
  if (known) return known;
  const file = open();
  const entry = keptFile(path, file);
  if (entry && stamp !== undefined && stamp === host.stampOf?.(path)) {
    makeRoom(0);
    stamped.set(stamp, entry);
  }
  return entry ?? file;
}

/** If it gives one, the file is closed. */
function keptFile(path: string, file: InputFile): KeptFile | undefined {
  if (!file.size || file.size > LARGEST) return undefined;
  const contents = contentsOf(file, file.size);
  if (contents?.length !== file.size) return undefined;
  file.close();
  const key = `${file.size} ${path.slice(path.lastIndexOf('/') + 1)}`;
  const known = kept.get(key);
  return known && Buffer.compare(known.contents, contents) === 0 ? known : keep(key, Buffer.from(contents));
}

function contentsOf(file: InputFile, size: number): Uint8Array | undefined {
  try {
    return file.read(0, size, (scratch ??= Buffer.allocUnsafeSlow(LARGEST)));
  } catch {
    // Whoever reads it in the usual way meets the same trouble, and can report it.
    return undefined;
  }
}

function makeRoom(bytes: number): void {
  if ((keptBytes += bytes + OVERHEAD) <= MOST_IN_ALL) return;
  kept.clear();
  stamped.clear();
  keptBytes = bytes;
}

function keep(key: string, contents: Uint8Array): KeptFile {
  makeRoom(contents.length);
  const decoder = new Decoder();
  const blocks = [...blocksOf(fileHolding(contents), decoder)];
  const entry = {contents, blocks, looksBinary: decoder.looksBinary === true};
  kept.set(key, entry);
  return entry;
}
