import type {Host, ScratchFile} from '../host/host.js';

const FIRST_CAPACITY = 4096;
const HELD_IN_MEMORY = 4 << 20;
const READ_AHEAD = 256 << 10;
/** Below this length a loop beats `set`, which needs a view of the source. */
const SHORT_COPY = 48;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Bytes that are appended now and read later. Past a few megabytes they move to a scratch file. */
export class Spool {
  private tail: Buffer = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  private view = viewOf(this.tail);
  private used = 0;
  private spilled = 0;
  private file: ScratchFile | undefined = undefined;

  constructor(private readonly host: Host) {}

  get length(): number {
    return this.spilled + this.used;
  }

  byte(value: number): void {
    if (this.used === this.tail.length) this.makeRoom(1);
    this.tail[this.used++] = value;
  }

  int(value: number): void {
    if (this.used + 4 > this.tail.length) this.makeRoom(4);
    this.view.setInt32(this.used, value, true);
    this.used += 4;
  }

  /** For counts and offsets, which may not fit in 32 bits. */
  double(value: number): void {
    if (this.used + 8 > this.tail.length) this.makeRoom(8);
    this.view.setFloat64(this.used, value, true);
    this.used += 8;
  }

  bytes(source: Uint8Array, from: number, to: number): void {
    const count = to - from;
    if (this.used + count > this.tail.length) this.makeRoom(count);
    const {tail, used} = this;
    if (count > SHORT_COPY) tail.set(source.subarray(from, to), used);
    else for (let i = 0; i < count; i++) tail[used + i] = source[from + i];
    this.used = used + count;
  }

  fill(value: number, count: number): void {
    for (let left = count; left > 0; left -= READ_AHEAD) {
      const part = Math.min(left, READ_AHEAD);
      if (this.used + part > this.tail.length) this.makeRoom(part);
      this.tail.fill(value & 0xff, this.used, (this.used += part));
    }
  }

  /** A copy of some of the bytes. */
  read(from: number, count: number): Buffer {
    const bytes = Buffer.allocUnsafe(count);
    this.readInto(bytes, from, count);
    return bytes;
  }

  readInto(target: Uint8Array, from: number, count: number): void {
    const fromFile = Math.max(0, Math.min(count, this.spilled - from));
    if (fromFile > 0) this.file?.read(target.subarray(0, fromFile), from);
    if (fromFile < count) this.tail.copy(target, fromFile, from + fromFile - this.spilled, from + count - this.spilled);
  }

  close(): void {
    this.file?.close();
  }

  private makeRoom(count: number): void {
    if (this.tail.length >= HELD_IN_MEMORY) this.spill();
    if (this.used + count <= this.tail.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.tail.length * 2, this.used + count));
    this.tail.copy(larger, 0, 0, this.used);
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

/** Reads a spool from `windowStart` on. */
export class SpoolReader {
  private window: Buffer;
  private view: DataView;
  private at = 0;
  private filled = 0;

  constructor(
    private readonly spool: Spool,
    private windowStart = 0,
  ) {
    this.window = Buffer.allocUnsafe(Math.min(spool.length - windowStart, READ_AHEAD));
    this.view = viewOf(this.window);
  }

  get position(): number {
    return this.windowStart + this.at;
  }

  get done(): boolean {
    return this.position >= this.spool.length;
  }

  int(): number {
    if (this.at + 4 > this.filled) this.refill(4);
    this.at += 4;
    return this.view.getInt32(this.at - 4, true);
  }

  double(): number {
    if (this.at + 8 > this.filled) this.refill(8);
    this.at += 8;
    return this.view.getFloat64(this.at - 8, true);
  }

  /** A view that holds until the next read. */
  bytes(count: number): Buffer {
    if (this.at + count > this.filled) this.refill(count);
    return this.window.subarray(this.at, (this.at += count));
  }

  skip(count: number): void {
    this.at += count;
  }

  copyTo(target: Spool, count: number): void {
    for (let left = count; left > 0; ) {
      if (this.at >= this.filled) this.refill(1);
      const part = Math.min(left, this.filled - this.at);
      target.bytes(this.window, this.at, (this.at += part));
      left -= part;
    }
  }

  private refill(needed: number): void {
    if (needed > this.window.length) {
      this.window = Buffer.allocUnsafe(needed);
      this.view = viewOf(this.window);
    }
    this.windowStart += this.at;
    this.at = 0;
    this.filled = Math.min(this.window.length, this.spool.length - this.windowStart);
    this.spool.readInto(this.window, this.windowStart, this.filled);
  }
}
