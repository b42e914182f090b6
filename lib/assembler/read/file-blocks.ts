import {chunksOf, type InputFile} from '../../core/host/host.js';
import type {Decoder} from '../../core/text/decoder.js';
import {Block, LineCutter} from './block.js';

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
