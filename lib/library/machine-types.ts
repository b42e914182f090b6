import type {Diagnostic} from '../core/diagnostics/diagnostic.js';

export interface MachineOptions {
  /** `6309` unless given. */
  cpu?: '6809' | '6309';
  /** All that the program can read from its console. A string is taken as UTF-8. */
  input?: string | Uint8Array;
  /** Do not translate line ends. */
  binary?: boolean;
  /** Give a bare program the console and exit of CMOC's simulator. */
  usim?: boolean;
  /** The most that one `call`, or one `run` without a count, may take. 100,000,000 unless given. */
  maxCycles?: number;
  /** On a 6809, run the indexed postbytes that its data sheet does not define, as MAME does. */
  lenient?: boolean;
}

export interface LoadOptions {
  /** Where raw bytes go. Without it, the code must be in a format that says so itself. */
  address?: number;
  /** For an OS-9 module. */
  args?: readonly string[];
}

/** How a `call`, `run` or `step` ended. */
export interface Outcome {
  /** `paused` is for one that has had its cycles, and `waiting` for a `sync` or `cwai` with no interrupt. */
  reason: 'returned' | 'exited' | 'stopped' | 'paused' | 'waiting';
  /** How many it took. */
  cycles: number;
  /** Of a program that has exited. */
  status?: number;
}

/** The program cannot be loaded, or has gone wrong. The message holds the notes too. */
export class MachineError extends Error {
  override readonly name = 'MachineError';

  constructor(readonly diagnostic: Diagnostic) {
    super([diagnostic.message, ...diagnostic.notes].join('\n  '));
  }
}
