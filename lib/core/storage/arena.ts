const [SIZE, ROOM_FOR_INTS] = [3 << 20, 1 << 20];

/** Where a run gets its arrays. */
export interface Allocator {
  /** It holds zeros. */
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
  /** Integers are taken from the start, which is kept clear between jobs, and bytes from the end. */
  private intsEnd = 0;
  private bytesStart = SIZE;

  constructor() {
    spare = undefined;
  }

  ints(length: number): Int32Array {
    const at = this.intsEnd;
    const end = at + length * Int32Array.BYTES_PER_ELEMENT;
    if (!this.memory || end > ROOM_FOR_INTS) return HEAP.ints(length);
    this.intsEnd = end;
    return new Int32Array(this.memory.buffer, at, length);
  }

  bytes(length: number): Buffer {
    const end = this.bytesStart;
    if (!this.memory || end - length < ROOM_FOR_INTS) return HEAP.bytes(length);
    return this.memory.subarray((this.bytesStart = end - length), end);
  }

  close(): void {
    spare = this.memory?.fill(0, 0, this.intsEnd) ?? spare;
    this.memory = undefined;
  }
}
