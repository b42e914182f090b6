/** Everything that an assembly may do to the world outside it. */
export interface Host {
  /** Undefined if there is no such file. Any other failure is thrown. */
  open(path: string): InputFile | undefined;
  /** The names in a folder; none if it cannot be listed. */
  list(folder: string): string[];
  /** Undefined if everything has to stay in memory. */
  createScratchFile(): ScratchFile | undefined;
}

export interface InputFile {
  /** Undefined for a pipe or a device. */
  readonly size: number | undefined;
  /** Up to `count` bytes from `position`; none at the end. A pipe ignores the position. */
  read(position: number, count: number): Uint8Array;
  close(): void;
}

export interface ScratchFile {
  append(bytes: Uint8Array): void;
  read(target: Uint8Array, position: number): void;
  close(): void;
}

/** "no space left on device", from Node's "ENOSPC: no space left on device, write". */
export function reasonFor(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;
