import type {InputFile} from '../host/host.js';
import {Block, cutAfterLastLine} from './block.js';
import {Decoder} from './decoder.js';

export const CHUNK_SIZE = 64 << 10;

export function* chunksOf(file: InputFile): Generator<Uint8Array> {
  // Files in /proc and the like claim a size of 0.
  const size = file.size || Infinity;
  for (let position = 0; position < size; ) {
    const chunk = file.read(position, Math.min(CHUNK_SIZE, size - position));
    if (chunk.length === 0) break;
    position += chunk.length;
    yield chunk;
  }
  file.close();
}

/** Reads an include as the chain reads its input, but on demand, since a line is waiting for it. */
export function* blocksOf(file: InputFile, decoder: Decoder): Generator<Block, undefined> {
  let rest = '';
  for (const chunk of chunksOf(file)) {
    const parts = cutAfterLastLine(rest + decoder.write(chunk));
    rest = parts[parts.length - 1];
    if (parts.length > 1) yield new Block(parts[0]);
  }
  rest += decoder.end();
  if (rest !== '') yield new Block(rest);
}
