import type {Fault} from '../core/diagnostics/fault.js';
import type {Image} from './image.js';

export const DEFAULT_OUTPUT = 'a.out';

/** Part of an output: bytes, which need only hold until the next piece, or a byte string. */
export type Piece = Uint8Array | string;

export interface Misfit {
  readonly fault: Fault;
  readonly site: number;
}

/** A program with all its addresses, from the assembler or the linker. */
export interface Loadable {
  readonly image: Image;
  readonly entry: number;
  /** What a tape calls it. */
  readonly name: string;
}

export interface Format<Content = Loadable> {
  readonly name: string;
  /** It carries an entry point, so the operand of `end` counts. */
  readonly hasEntryPoint?: boolean;
  /** Safe to show on a terminal. */
  readonly isText?: boolean;
  /** What the format cannot hold. It is asked before anything is written. */
  misfits?(program: Content): Iterable<Misfit>;
  /** Gives the file from front to back: the output may be a pipe. */
  write(program: Content): Iterable<Piece>;
}
