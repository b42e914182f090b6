/** Everything that a run may do to the world outside it. */
export interface Host {
  /** Whether there is a file of this name. Nothing is opened, since opening a FIFO waits for its writer. */
  has(path: string): boolean;
  /** Undefined if there is no such file. Any other failure is thrown. */
  open(path: string): InputFile | undefined;
  /** The names in a folder; none if it cannot be listed. */
  list(folder: string): string[];
  /** The shortest spelling of a path that still leads to the same file. */
  tidy(path: string): string;
  /** Undefined if everything has to stay in memory. */
  createScratchFile(): ScratchFile | undefined;
}

export type Environment = Readonly<Record<string, string | undefined>>;

export interface InputFile {
  /** Undefined for a pipe or a device. */
  readonly size: number | undefined;
  /** Up to `count` bytes from `position`; none at the end. A pipe ignores the position. They may go in `room`. */
  read(position: number, count: number, room?: Uint8Array): Uint8Array;
  close(): void;
}

export interface ScratchFile {
  append(bytes: Uint8Array): void;
  read(target: Uint8Array, position: number): void;
  close(): void;
}

export const CHUNK_SIZE = 64 << 10;

/** `roomFor` may give the memory for each chunk. */
export function* chunksOf(file: InputFile, roomFor?: (count: number) => Uint8Array): Generator<Uint8Array> {
  // Files in /proc and the like claim a size of 0.
  const size = file.size || Infinity;
  for (let position = 0; position < size;) {
    const count = Math.min(CHUNK_SIZE, size - position);
    const chunk = file.read(position, count, roomFor?.(count));
    if (chunk.length === 0) break;
    position += chunk.length;
    yield chunk;
  }
  file.close();
}

export const fileHolding = (bytes: Uint8Array): InputFile => ({
  size: bytes.length,
  read: (from, count) => bytes.subarray(from, from + count),
  close: () => undefined,
});

/** "no space left on device", from Node's "ENOSPC: no space left on device, write". */
export function reasonFor(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;
