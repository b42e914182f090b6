import {CHUNK_SIZE} from '../../core/host/host.js';
import type {Allocator} from '../../core/storage/arena.js';
import {Decoder} from '../../core/text/decoder.js';
import {Block, cutAfterLastLine} from './block.js';

/** Written to the chain between two sources. */
export const NEXT_SOURCE = Symbol('next source');

export type Input = Uint8Array | string | typeof NEXT_SOURCE;

/** Comes before the blocks of each source. */
export interface SourceStart {
  readonly looksBinary: boolean;
}

// split2 carries only strings, so a source starts with a line that no byte string can be.
const TEXT_START = '\u0100\n';
const BINARY_START = '\u0101\n';

/** Decodes the sources that are written to the chain, one after another. */
export class InputDecoder {
  private decoder = new Decoder();
  private announced = false;

  *decode(input: Input): Generator<string> {
    if (input === NEXT_SOURCE) {
      yield* this.finish();
      return;
    }
    const bytes = typeof input === 'string' ? Buffer.from(input) : input;
    for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
      yield* this.announcing(this.decoder.write(bytes.subarray(at, at + CHUNK_SIZE)));
    }
  }

  *finish(): Generator<string> {
    yield* this.announcing(this.decoder.end());
    this.decoder = new Decoder();
    this.announced = false;
  }

  private *announcing(text: string): Generator<string> {
    const {looksBinary} = this.decoder;
    if (!this.announced && looksBinary !== undefined) {
      this.announced = true;
      yield looksBinary ? BINARY_START : TEXT_START;
    }
    if (text !== '') yield text;
  }
}

/** What expand takes for some whole lines. */
export const inputFor = (lines: string, allocator?: Allocator): Block | SourceStart =>
  lines === TEXT_START || lines === BINARY_START ? {looksBinary: lines === BINARY_START} : new Block(lines, allocator);

/** How a stream of decoded text becomes such inputs. */
export const LINE_SPLITTING = {cut: cutAfterLastLine, toBlock: (lines: string): Block | SourceStart => inputFor(lines)};

export type LineSplitting = typeof LINE_SPLITTING;
