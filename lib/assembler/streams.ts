// Joins the stages as Node streams. The command loads this only for a source that is worth streaming,
// so it takes what it needs as arguments, and imports no more of ours than types.
import type {Duplex, Transform} from 'node:stream';
import split2 from 'split2';
import {chainUnchecked as chain} from 'stream-chain';
import type {Stage} from './chain.js';
import type {LineSplitting} from './read/stage.js';
import type {Run} from './run.js';

/**
 * split2, set to give a block of lines at a time: a stream object per line would cost more than
 * assembling the line. It gets strings, which it leaves alone; it would read bytes as UTF-8.
 */
export function lineSplitter({cut, toBlock}: LineSplitting): Transform {
  return split2({[Symbol.split]: cut} as unknown as RegExp, toBlock, {writableObjectMode: true});
}

/** Source is written to the stream. Its `finish` comes before the last stage has run; its `close` comes after. */
export function streamOf(run: Run, stages: (Stage | Transform)[]): Duplex {
  const stream = chain(stages, {skipEvents: true});
  for (const part of stream.streams) part.on('error', (error: unknown) => stream.destroy(run.failureFor(error)));
  return stream;
}
