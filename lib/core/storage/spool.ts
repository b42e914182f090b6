import type {Host, ScratchFile} from '../host/host.js';
import {HEAP} from './arena.js';

const FIRST_CAPACITY = 1024;
/** Writes go four bytes at a time, and may run this far past what they mean to write. */
const SLACK = 4;
const HELD_IN_MEMORY = 1 << 20;
const READ_AHEAD = 256 << 10;
/** Up to this length, a loop that copies four bytes at a time beats `set`. */
const SHORT_COPY = 96;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const NO_BYTES = Buffer.alloc(0);
const NO_VIEW = viewOf(NO_BYTES);

/** Bytes that are appended now and read later. Past a megabyte they move to a scratch file. */
export class Spool {
  /** Grows whenever the bytes in memory move. */
  moves = 0;
  /** Negative until the first write, even an empty one, since many spools are never written. */
  private capacity = -1;
  private tail: Buffer = NO_BYTES;
  private view = NO_VIEW;
  /** The latest source of a short copy. */
  private source: Uint8Array = NO_BYTES;
  private sourceView = NO_VIEW;
  private used = 0;
  private spilled = 0;
  private file: ScratchFile | undefined = undefined;

  constructor(
    private readonly host: Pick<Host, 'createScratchFile'>,
    private readonly allocator = HEAP,
  ) {}

  get length(): number {
    return this.spilled + this.used;
  }

  byte(value: number): void {
    const at = this.claim(1);
    this.view.setUint8(at, value);
  }

  /** The low `size` bytes of a value, the most significant first. */
  bigEndian(value: number, size: number): void {
    const at = this.claim(size);
    this.view.setInt32(at, value << (32 - size * 8));
  }

  /** Fills in a zero that `bigEndian` wrote at a position, if that is still in memory. Returns whether it was. */
  patch(position: number, value: number, size: number): boolean {
    const at = position - this.spilled;
    if (at < 0) return false;

    if (size > 0) this.view.setInt32(at, this.view.getInt32(at) | (value << (32 - size * 8)));
    return true;
  }

  int(value: number): void {
    const at = this.claim(4);
    this.view.setInt32(at, value, true);
  }

  /** Overwrites what `int` wrote, as `patch` does. */
  patchInt(position: number, value: number): boolean {
    if (position >= this.spilled) this.view.setInt32(position - this.spilled, value, true);
    return position >= this.spilled;
  }

  fourInts(a: number, b: number, c: number, d: number): void {
    const at = this.claim(16);
    const {view} = this;
    view.setInt32(at, a, true);
    view.setInt32(at + 4, b, true);
    view.setInt32(at + 8, c, true);
    view.setInt32(at + 12, d, true);
  }

  /** For counts and offsets, which may not fit in 32 bits. */
  double(value: number): void {
    const at = this.claim(8);
    this.view.setFloat64(at, value, true);
  }

  bytes(source: Uint8Array, from: number, to: number): void {
    const count = to - from;
    const at = this.claim(count);
    const {tail} = this;
    if (count > SHORT_COPY) return tail.set(source.subarray(from, to), at);
    if (to + SLACK > source.length) {
      for (let i = 0; i < count; i++) tail[at + i] = source[from + i];
      return;
    }
    if (source !== this.source) this.sourceView = viewOf((this.source = source));
    const {view, sourceView} = this;
    for (let i = 0; i < count; i += 4) view.setInt32(at + i, sourceView.getInt32(from + i, true), true);
  }

  /** Any string, after its length. */
  string(text: string): void {
    this.int(text.length);
    const at = this.claim(text.length * 2);
    for (let i = 0; i < text.length; i++) this.view.setUint16(at + 2 * i, text.charCodeAt(i), true);
  }

  fill(value: number, count: number): void {
    for (let left = count; left > 0; left -= READ_AHEAD) {
      const at = this.claim(Math.min(left, READ_AHEAD));
      this.tail.fill(value & 0xff, at, this.used);
    }
  }

  /** A copy of some of the bytes. */
  read(from: number, count: number): Buffer {
    const bytes = Buffer.allocUnsafe(count);
    this.readInto(bytes, from, count);
    return bytes;
  }

  /** All the bytes from `from` on, if they are in memory. The view holds until the next write. */
  held(from: number): Buffer | undefined {
    return from >= this.spilled ? this.tail.subarray(from - this.spilled, this.used) : undefined;
  }

  readInto(target: Uint8Array, from: number, count: number): void {
    const fromFile = Math.max(0, Math.min(count, this.spilled - from));
    if (fromFile > 0) this.file?.read(target.subarray(0, fromFile), from);
    if (fromFile < count) this.tail.copy(target, fromFile, from + fromFile - this.spilled, from + count - this.spilled);
  }

  close(): void {
    this.file?.close();
  }

  /** Where in `tail` the next `count` bytes go. It may replace `tail` and `view`. */
  private claim(count: number): number {
    if (this.used + count > this.capacity) this.makeRoom(count);
    const at = this.used;
    this.used = at + count;
    return at;
  }

  private makeRoom(count: number): void {
    this.moves++;
    if (this.capacity >= HELD_IN_MEMORY) this.spill();
    if (this.used + count <= this.capacity) return;
    const step = this.capacity < 0 ? FIRST_CAPACITY : Math.min(this.capacity * 16, HELD_IN_MEMORY);
    this.capacity = Math.max(step, this.capacity * 2, this.used + count);
    const larger = this.allocator.bytes(this.capacity + SLACK);
    if (this.used > 0) larger.set(this.tail);
    this.tail = larger;
    this.view = viewOf(larger);
  }

  private spill(): void {
    this.file ??= this.host.createScratchFile();
    if (!this.file) return;
    this.file.append(this.tail.subarray(0, this.used));
    this.spilled += this.used;
    this.used = 0;
  }
}

/** For a reader that jumps about. */
export const SHORT_READ = 8 << 10;

/** Reads a spool from `windowStart` on. After the spool has been written to, it must `seek` first. */
export class SpoolReader {
  /** What `take` points into. */
  window: Buffer = NO_BYTES;
  private moves = 0;
  private view = NO_VIEW;
  /** For what has to come from the file. */
  private buffer: Buffer = NO_BYTES;
  private at = 0;
  private filled = 0;

  constructor(
    private readonly spool: Spool,
    private windowStart = 0,
    private readonly readAhead = READ_AHEAD,
  ) {}

  get position(): number {
    return this.windowStart + this.at;
  }

  get done(): boolean {
    return this.position >= this.spool.length;
  }

  int(): number {
    const at = this.take(4);
    return this.view.getInt32(at, true);
  }

  double(): number {
    const at = this.take(8);
    return this.view.getFloat64(at, true);
  }

  /** A view that holds until the next read. */
  bytes(count: number): Buffer {
    const at = this.take(count);
    return this.window.subarray(at, at + count);
  }

  string(): string {
    const length = this.int();
    return length === 0 ? '' : this.bytes(length * 2).toString('utf16le');
  }

  seek(position: number): this {
    if (position < this.windowStart || position > this.windowStart + this.filled || this.moves !== this.spool.moves) {
      this.windowStart = position;
      this.filled = 0;
    }
    this.at = position - this.windowStart;
    return this;
  }

  skip(count: number): void {
    this.at += count;
  }

  copyTo(target: Spool, count: number): void {
    for (let left = count; left > 0; left -= READ_AHEAD) {
      const at = this.take(Math.min(left, READ_AHEAD));
      target.bytes(this.window, at, this.at);
    }
  }

  /** Where in `window` the next `count` bytes are. It may replace `window` and `view`. */
  take(count: number): number {
    if (this.at + count > this.filled) this.refill(count);
    const {at} = this;
    this.at = at + count;
    return at;
  }

  private refill(needed: number): void {
    this.windowStart += this.at;
    this.at = 0;
    this.window = this.spool.held(this.windowStart) ?? this.fromFile(Math.max(needed, this.readAhead));
    this.moves = this.spool.moves;
    this.view = viewOf(this.window);
    this.filled = this.window.length;
  }

  private fromFile(wanted: number): Buffer {
    const count = Math.min(wanted, this.spool.length - this.windowStart);
    if (count > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(count);
    this.spool.readInto(this.buffer, this.windowStart, count);
    return this.buffer.subarray(0, count);
  }
}
