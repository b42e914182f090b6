import {Fault, quoted} from '../core/diagnostics/fault.js';
import {byteString, grouped} from '../core/text/text.js';

/** Reads a binary file from front to back, and refuses one that is cut short. */
export class ByteReader {
  at = 0;
  private readonly bytes: Buffer;

  /** `name` and `kind` are for messages. */
  constructor(
    bytes: Uint8Array,
    private readonly name: string,
    private readonly kind: string,
  ) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  damaged(problem: string): Fault {
    return new Fault(
      'damaged-file',
      `${quoted(this.name)} is a damaged ${this.kind}: ${problem}, at byte ${grouped(this.at)}`,
    );
  }

  byte(): number {
    return this.bytes[this.pass(1)];
  }

  word(): number {
    return (this.byte() << 8) | this.byte();
  }

  take(count: number): Buffer {
    return this.bytes.subarray(this.pass(count), this.at);
  }

  /** A byte string that ends in a NUL. An empty one ends a list. */
  string(): string {
    const start = this.at;
    while (this.byte() !== 0);
    return this.bytes.toString('latin1', start, this.at - 1);
  }

  private pass(count: number): number {
    if (this.at + count > this.bytes.length) throw this.damaged('it ends too soon');
    return (this.at += count) - count;
  }
}

export const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  bytes.length >= magic.length && byteString(bytes, 0, magic.length) === magic;
