import type {Fault} from '../diagnostics/fault.js';
import type {Program} from '../emit/program.js';
import type {Target} from '../settings.js';

/** Part of an output: bytes, which need only hold until the next piece, or a byte string. */
export type Piece = Uint8Array | string;

export interface Misfit {
  readonly fault: Fault;
  readonly site: number;
}

export interface Format extends Target {
  /** Safe to show on a terminal. */
  readonly isText?: boolean;
  /** What the format cannot hold. It is asked before anything is written. */
  misfits?(program: Program): Iterable<Misfit>;
  /** Gives the file from front to back: the output may be a pipe. */
  write(program: Program): Iterable<Piece>;
}
