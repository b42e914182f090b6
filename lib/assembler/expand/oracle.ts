import type {Origin, Place} from '../../core/diagnostics/place.js';
import type {Line} from '../../core/language/line.js';
import type {KeptFile} from '../read/kept-files.js';

export interface Answer {
  /** Undefined after an error, which has been reported. */
  readonly value: number | undefined;
  /** Where the expression ends in the line's text. */
  readonly end: number;
}

/** The one backward arrow in the chain: what expand may ask of pass 1, once that has caught up. */
export interface Oracle {
  /** Evaluates the expression that the line's operand starts with. */
  evaluate(line: Line): Answer;
  /** `at` is where the name stands in the line's text, if it does. */
  isDefined(name: string, line: Line, at?: number): boolean;
}

/** What reading a file would count. */
export interface Extent {
  readonly lines: number;
  readonly bytes: number;
  readonly blankLines: number;
  /** The conditionals that it leaves open, with their ordinals counted from the line that includes it. */
  readonly unclosed: readonly Place[];
}

/** One more question, for a run among many: whether pass 1 can do without the lines of a file. */
export interface Shortcuts {
  /** If so, the line that includes the file gets an operation that has its effect. */
  standIn(line: Line, file: KeptFile, origin: Origin): Extent | undefined;
}
