import type {Line} from '../../core/language/line.js';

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
