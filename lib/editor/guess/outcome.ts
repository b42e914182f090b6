import type {Code} from '../../core/diagnostics/codes.js';
import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {errorsIn, type Verdict} from '../analysis/results.js';
import {keyOfFile} from '../files.js';
import type {Plan} from './openings.js';
import {FORMAT_FOR} from './remedies.js';

/** A missing flag or file brings these. */
export const OF_MISSING_FLAGS: readonly Code[] = [
  'undefined-symbol',
  'condition-not-constant',
  'unknown-opcode',
  'outside-section',
];
/** Nobody makes this many different ones by a slip. */
const A_FLOOD = 10;

/** How well a plan did. */
export class Outcome {
  readonly errors: readonly Diagnostic[];
  /** It does not even read the file that it is meant for. */
  readonly isBeside: boolean;
  /** The error after which a run says no more, or nothing that makes sense. */
  readonly obstacle: Diagnostic | undefined;
  /** How many different names are missing. */
  readonly gaps: number;

  constructor(
    readonly plan: Plan,
    readonly verdict: Verdict,
    target: string,
    /** Other sources include the target, and it is assembled without them. */
    private readonly isPart: boolean,
  ) {
    const errors = (this.errors = errorsIn(verdict));
    this.isBeside = !verdict.read.has(target) && keyOfFile(plan.sources[0]) !== target;
    this.obstacle = errors.find(({code}) => FORMAT_FOR[code] ?? code === 'cannot-read');
    const missing = errors.filter(({code}) => OF_MISSING_FLAGS.includes(code as Code));
    this.gaps = new Set(missing.map(({message}) => message)).size;
  }

  get isClean(): boolean {
    return this.errors.length === 0 && !this.isBeside;
  }

  /** Its errors tell more about the guess than about the source. */
  get isLost(): boolean {
    const isRefused = !this.plan.isQuoted && this.errors.some(({code}) => code === 'user-error');
    return this.isBeside || this.obstacle !== undefined || this.gaps >= (this.isPart ? 1 : A_FLOOD) || isRefused;
  }

  beats(other: Outcome): boolean {
    const faults = ({isBeside, obstacle, errors, verdict}: Outcome): number[] => [
      Number(isBeside),
      obstacle ? 1 / verdict.read.size : 0,
      errors.length,
    ];
    const theirs = faults(other);
    return (
      (faults(this)
        .map((fault, i) => fault - theirs[i])
        .find(Boolean) ?? 0) < 0
    );
  }
}
