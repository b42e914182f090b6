import type {Batch, Line} from '../../core/language/line.js';
import type {DefiningLine} from '../../core/values/symbols.js';
import type {Snippet} from './bodies/snippet.js';
import type {Slot} from './bodies/template.js';

export interface Answer {
  /** Undefined after an error, which has been reported. */
  readonly value: number | undefined;
  /** Where the expression ends in the line's text. */
  readonly end: number;
}

/** The expression on a line of a body, with holes for the arguments. */
export interface Recipe {
  /** Pairs of a postfix token and its subject. */
  readonly code: readonly number[];
  /** The symbol that the line's label names. */
  readonly label: number;
  /** Where it ends in the line's text. */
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

  // For the fast lane. Each of these may decline, and then has done nothing.
  /** The line has a name in each of these slots. */
  recipeFor(line: Line, slots: readonly Slot[]): Recipe | undefined;
  condition(recipe: Recipe, args: readonly Snippet[]): number | undefined;
  /** Does what `set` would. */
  assign(recipe: Recipe, args: readonly Snippet[], line: DefiningLine): boolean;
}
