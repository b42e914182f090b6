import {CHUNK_SIZE} from '../core/host/host.js';
import type {SpoolReader} from '../core/storage/spool.js';
import type {Piece} from './format.js';

/** A piece this long is not worth copying. */
const SMALL_CHUNK = CHUNK_SIZE / 2;

/** Most outputs are short, and Node has a pool for buffers of this size. */
const FIRST_CHUNK = 4000;

export const LARGEST_WORD = 0xffff;

/** Byte strings, most significant byte first. */
export const byte = (value: number): string => String.fromCharCode(value & 0xff);
export const word = (value: number): string => byte(value >> 8) + byte(value);

/** The reader's next `length` bytes. */
export function* copied(reader: SpoolReader, length: number): Generator<Piece> {
  for (let left = length; left > 0; left -= CHUNK_SIZE) yield reader.bytes(Math.min(left, CHUNK_SIZE));
}

export function* zeros(length: number): Generator<Piece> {
  const chunk = Buffer.alloc(Math.min(length, CHUNK_SIZE));
  for (let left = length; left > 0; left -= CHUNK_SIZE) yield chunk.subarray(0, Math.min(left, CHUNK_SIZE));
}

/** Gathers pieces into chunks worth a write. A chunk holds only until the next is asked for. */
export function* chunked(pieces: Iterable<Piece>): Generator<Uint8Array> {
  let chunk = Buffer.allocUnsafe(FIRST_CHUNK);
  let used = 0;
  for (const piece of pieces) {
    if (used > 0 && (used + piece.length > CHUNK_SIZE || piece.length >= SMALL_CHUNK)) {
      yield chunk.subarray(0, used);
      used = 0;
    }
    if (piece.length >= SMALL_CHUNK) {
      yield typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece;
      continue;
    }
    if (used + piece.length > chunk.length) chunk = Buffer.concat([chunk], CHUNK_SIZE);
    if (typeof piece === 'string') chunk.write(piece, used, 'latin1');
    else chunk.set(piece, used);
    used += piece.length;
  }
  if (used > 0) yield chunk.subarray(0, used);
}

/** A plain array that owns all of its buffer, unlike a `Buffer`. */
export function joined(chunks: Iterable<Uint8Array>): Uint8Array {
  return new Uint8Array(Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))));
}
