// What pass 2 and lib/flow know of each other.
import type {Fault} from '../../core/diagnostics/fault.js';
import type {CodeRuns} from './code-runs.js';
import type {Program} from './program.js';

/** A program whose bytes are all there. Its `print` and `assert` lines may still be waiting. */
export interface FinishedCode extends Pick<
  Program,
  'run' | 'image' | 'relocations' | 'lateBytes' | 'linkage' | 'log' | 'resolver'
> {
  readonly codeRuns: CodeRuns;
}

/** An address as a source gives it. `stretch` tells apart the banks that share it. */
export interface CodeAddress {
  readonly section: number;
  readonly offset: number;
  readonly stretch: number;
}

export interface FollowedCode {
  /** Reports the warnings of `--warn=flow` that the run wants. */
  warn(): void;
  /** The value of `stack(label)`, or why it has none. */
  stackAt(address: CodeAddress): number | Fault;
}

export type Follow = (code: FinishedCode) => FollowedCode;
