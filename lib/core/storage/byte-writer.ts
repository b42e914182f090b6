import {Char} from '../text/characters.js';
import {bytesOf} from '../text/text.js';
import {viewOf} from './spool.js';

const HEX_DIGITS = bytesOf('0123456789ABCDEF');
/** The two digits of each byte, as a 16-bit number to be stored high byte first. */
const HEX_PAIRS = new Uint16Array(256);
for (let byte = 0; byte < 256; byte++) HEX_PAIRS[byte] = (HEX_DIGITS[byte >> 4] << 8) | HEX_DIGITS[byte & 15];

const FULL = 256 << 10;
/** Some writes go four bytes at a time, and may run past what they mean to write. */
const SLACK = 4;
const FOUR_BLANKS = 0x20202020;

/** Builds an output as bytes, with no string for each line. Only `reserve` and `text` look whether there is room. */
export class ByteWriter {
  at = 0;
  private bytes = Buffer.allocUnsafe(2048);
  private view = viewOf(this.bytes);
  private source: Uint8Array = this.bytes;
  private sourceView = this.view;

  /** It holds enough to be worth a write. */
  get isFull(): boolean {
    return this.at >= FULL;
  }

  /** Empties it. The bytes hold until the next write. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.at);
    this.at = 0;
    return taken;
  }

  reserve(count: number): void {
    if (this.at + count + SLACK <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow((this.at + count) * 4);
    this.bytes.copy(larger, 0, 0, this.at);
    this.view = viewOf((this.bytes = larger));
  }

  byte(value: number): void {
    this.bytes[this.at++] = value;
  }

  /** High byte first. */
  word(value: number): void {
    this.view.setUint16(this.at, value);
    this.at += 2;
  }

  /** A byte string. It leaves room for `MARGIN` more. */
  text(text: string): void {
    const {length} = text;
    if (length > 32 || this.at + 2 * MARGIN > this.bytes.length) this.reserve(length + MARGIN);
    const {bytes, at} = this;
    for (let i = 0; i < length; i++) bytes[at + i] = text.charCodeAt(i);
    this.at = at + length;
  }

  copy(source: Uint8Array, from: number, to: number): void {
    const {view, at} = this;
    const count = to - from;
    this.at = at + count;
    if (count > 256 || to + SLACK > source.length) return this.bytes.set(source.subarray(from, to), at);
    if (source !== this.source) this.sourceView = viewOf((this.source = source));
    const {sourceView} = this;
    for (let i = 0; i < count; i += 4) view.setInt32(at + i, sourceView.getInt32(from + i, true), true);
  }

  phrase({words, length}: Phrase): void {
    const {view, at} = this;
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
    this.at = at + length;
  }

  /** Needs room for `width` bytes for each byte of the text. */
  withTabsExpanded(source: Uint8Array, from: number, to: number, width: number): void {
    const {bytes, view, at: start} = this;
    let at = start;
    for (let i = from; i < to; i++) {
      const code = source[i];
      if (code !== Char.Tab) {
        bytes[at++] = code;
        continue;
      }
      const stop = at + width - ((at - start) % width);
      for (; at < stop; at += 4) view.setInt32(at, FOUR_BLANKS);
      at = stop;
    }
    this.at = at;
  }

  /** Writes blanks until `at` is at least `end`. */
  padTo(end: number): void {
    const {view} = this;
    for (let at = this.at; at < end; at += 4) view.setInt32(at, FOUR_BLANKS);
    if (end > this.at) this.at = end;
  }

  hexByte(value: number): void {
    this.word(HEX_PAIRS[value & 0xff]);
  }

  hexWord(value: number): void {
    this.view.setInt32(this.at, (HEX_PAIRS[(value >> 8) & 0xff] << 16) | HEX_PAIRS[value & 0xff]);
    this.at += 4;
  }

  /** At least four digits; a negative number shows its 32 bits. */
  hex(value: number): void {
    for (let shift = 28; shift >= 16; shift -= 4) {
      if (value >>> shift !== 0) this.byte(HEX_DIGITS[(value >>> shift) & 15]);
    }
    this.hexWord(value);
  }

  /** Returns the sum of the bytes. */
  hexBytes(source: Uint8Array, from: number, to: number): number {
    const {view} = this;
    let {at} = this;
    let sum = 0;
    for (let i = from; i < to; i++, at += 2) {
      sum += source[i];
      view.setUint16(at, HEX_PAIRS[source[i]]);
    }
    this.at = at;
    return sum;
  }

  /** A 32-bit number, with zeros in front up to `digits`. */
  decimal(value: number, digits = 1): void {
    if (value < 0) return this.text(String(value));
    const {bytes, at} = this;
    let length = digits;
    while (value >= POWERS_OF_TEN[length]) length++;
    for (let i = length - 1, rest = value | 0; i >= 0; i--) {
      const higher = (rest / 10) | 0;
      bytes[at + i] = Char.Zero + rest - higher * 10;
      rest = higher;
    }
    this.at = at + length;
  }
}

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

/** Room that is enough for the fixed part of any line. */
export const MARGIN = 256;

/** A byte string that is written many times. */
export class Phrase {
  readonly words: number[] = [];
  readonly length: number;

  constructor(text: string) {
    this.length = text.length;
    const code = (at: number): number => (at < text.length ? text.charCodeAt(at) : 0);
    for (let i = 0; i < text.length; i += 4) {
      this.words.push(code(i) | (code(i + 1) << 8) | (code(i + 2) << 16) | (code(i + 3) << 24));
    }
  }
}
