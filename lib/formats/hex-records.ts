// The text formats that device programmers read.
import {ByteWriter, MARGIN} from '../core/storage/byte-writer.js';
import {SpoolReader} from '../core/storage/spool.js';
import {Char} from '../core/text/characters.js';
import {bytesOf} from '../core/text/text.js';
import type {Format, Piece} from './format.js';
import type {Image} from './image.js';
import {LARGEST_WORD} from './pieces.js';

const RECORD_LENGTH = 16;
const LINE_END = 0x0d0a;

/** Writes the bytes [from, to) of `data` as one record. */
export type RecordWriter = (out: ByteWriter, address: number, data: Uint8Array, from: number, to: number) => void;

/** Each record ends at a multiple of 16. Returns how many there were. */
function* records(image: Image, out: ByteWriter, write: RecordWriter): Generator<Piece, number> {
  const reader = new SpoolReader(image.bytes);
  let count = 0;
  function writeSome(start: number, end: number): number {
    let address = start;
    for (; address < end && !out.isFull; count++) {
      const length = Math.min(RECORD_LENGTH - (address & (RECORD_LENGTH - 1)), end - address);
      const from = reader.take(length);
      out.reserve(MARGIN);
      write(out, address, reader.window, from, from + length);
      address += length;
    }
    return address;
  }
  for (const {address, length} of image.blocks()) {
    for (let next = address; (next = writeSome(next, address + length)) < address + length;) yield out.take();
  }
  return count;
}

export const HEX: Format = {
  name: 'hex',
  isText: true,
  *write({image}) {
    const out = new ByteWriter();
    yield* records(image, out, (_out, address, data, from, to) => {
      out.word(LINE_END);
      out.hexWord(address);
      for (let at = from; at < to; at++) {
        out.byte(at === from ? Char.Colon : Char.Comma);
        out.hexByte(data[at]);
      }
    });
    yield out.take();
  },
};

const NO_DATA = Buffer.alloc(0);

/** Without its line end. */
export function intelRecord(
  out: ByteWriter,
  type: number,
  address: number,
  data: Uint8Array = NO_DATA,
  from = 0,
  to = data.length,
): void {
  out.byte(Char.Colon);
  out.hexByte(to - from);
  out.hexWord(address);
  out.hexByte(type);
  out.hexByte(-(out.hexBytes(data, from, to) + to - from + (address >> 8) + address + type));
}

export const INTEL_HEX: Format = {
  name: 'ihex',
  isText: true,
  hasEntryPoint: true,
  *write({image, entry}) {
    const out = new ByteWriter();
    const count = yield* records(image, out, (_out, address, data, from, to) => {
      intelRecord(out, 0, address, data, from, to);
      out.word(LINE_END);
    });
    if (count > 0) intelRecord(out, 1, entry);
    yield out.take();
  },
};

export function sRecord(
  out: ByteWriter,
  type: number,
  address: number,
  data: Uint8Array = NO_DATA,
  from = 0,
  to = data.length,
): void {
  const count = to - from + 3;
  out.word(0x5330 + type);
  out.hexByte(count);
  out.hexWord(address);
  out.hexByte(~(out.hexBytes(data, from, to) + count + (address >> 8) + address));
  out.word(LINE_END);
}

export const S_RECORD: Format = {
  name: 'srec',
  isText: true,
  hasEntryPoint: true,
  *write({image, entry}) {
    if (image.bytes.length === 0) return;
    const out = new ByteWriter();
    sRecord(out, 0, 0, bytesOf('lwasm-s'));
    const count = yield* records(image, out, (_out, address, data, from, to) =>
      sRecord(out, 1, address, data, from, to),
    );
    if (count <= LARGEST_WORD) sRecord(out, 5, count);
    else sRecord(out, 6, count >> 8, Uint8Array.of(count));
    sRecord(out, 9, entry);
    yield out.take();
  },
};
