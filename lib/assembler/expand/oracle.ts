import type {Batch, Line} from '../../core/language/line.js';

export interface Answer {
  /** Undefined after an error, which has been reported. */
  readonly value: number | undefined;
  /** Where the expression ends in the line's text. */
  readonly end: number;
}

/** The one backward arrow in the chain: what expand may ask of pass 1. */
export interface Oracle {
  /** Takes the lines that expand holds through pass 1, since the answers depend on them. */
  catchUp(batch: Batch): void;
  /** Evaluates the expression that the line's operand starts with. */
  evaluate(line: Line, isCondition?: boolean): Answer;
  /** `at` is where the name stands in the line's text, if it does. */
  isDefined(name: string, line: Line, at?: number): boolean;
  /** The `SymbolFlag`s of a local name. */
  flagsOf(name: string, scope: number): number;
}
