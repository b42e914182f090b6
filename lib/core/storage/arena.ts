const SIZE = 2 << 20;
const ALIGNMENT = 8;

/** Where a run gets its arrays, which start as zeros. */
export interface Allocator {
  ints(length: number): Int32Array;
  /** Its contents may be anything. */
  bytes(length: number): Buffer;
  /** None of the arrays may be used after this. */
  close(): void;
}

export const HEAP: Allocator = {
  ints: (length) => new Int32Array(length),
  bytes: (length) => Buffer.allocUnsafe(length),
  close: () => undefined,
};

let spare: Buffer | undefined;

/** Memory that one job hands on to the next. For a small job, fresh pages cost as much as filling them does. */
export class Arena implements Allocator {
  private memory: Buffer | undefined = spare ?? Buffer.alloc(SIZE);
  private used = 0;

  constructor() {
    spare = undefined;
  }

  ints(length: number): Int32Array {
    const at = this.claim(length * Int32Array.BYTES_PER_ELEMENT);
    return at < 0 ? HEAP.ints(length) : new Int32Array((this.memory as Buffer).buffer, at, length);
  }

  bytes(length: number): Buffer {
    const at = this.claim(length);
    return at < 0 ? HEAP.bytes(length) : Buffer.from((this.memory as Buffer).buffer, at, length);
  }

  close(): void {
    spare = this.memory?.fill(0, 0, this.used) ?? spare;
    this.memory = undefined;
  }

  /** Negative if there is no room. */
  private claim(bytes: number): number {
    const at = this.used;
    if (this.memory === undefined || at + bytes > SIZE) return -1;
    this.used = (at + bytes + ALIGNMENT - 1) & -ALIGNMENT;
    return at;
  }
}
