import type {InputFile} from '../../core/host/host.js';
import type {Decoder} from '../../core/text/decoder.js';
import {Block, LineCutter} from './block.js';

export const CHUNK_SIZE = 64 << 10;

export function* chunksOf(file: InputFile): Generator<Uint8Array> {
  // Files in /proc and the like claim a size of 0.
  const size = file.size || Infinity;
  for (let position = 0; position < size;) {
    const chunk = file.read(position, Math.min(CHUNK_SIZE, size - position));
    if (chunk.length === 0) break;
    position += chunk.length;
    yield chunk;
  }
  file.close();
}

/** Reads an include as the chain reads its input, but on demand, since a line is waiting for it. */
export function* blocksOf(file: InputFile, decoder: Decoder): Generator<Block, undefined> {
  const cutter = new LineCutter();
  for (const chunk of chunksOf(file)) {
    const lines = cutter.cut(decoder.write(chunk));
    if (lines !== undefined) yield new Block(lines);
  }
  const last = cutter.cut(decoder.end());
  if (last !== undefined) yield new Block(last);
}
