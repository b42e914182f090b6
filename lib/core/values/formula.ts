import type {Fault} from '../diagnostics/fault.js';
import type {Operator} from './operators.js';
import {type Sum, Unknown, unknownOf, type Value} from './sum.js';

export const NO_SYMBOL = -1;

export const NO_BLOCKER = unknownOf(Unknown.Failed, 0);

/** Supplies the right side of a formula, which can be worked out only once the left is a number. */
export interface Choice {
  readonly outcomeFor: (picker: number) => Value | Fault;
  /** The number that the right side now belongs to. */
  picker: number | undefined;
  /** Set if that number has no outcome. */
  fault: Fault | undefined;
}

/**
 * A value that cannot be a plain sum yet: an operator such as `&` applied to something unknown,
 * a sum with too many terms, or the definition of a symbol that refers forward (as `left + 0`).
 */
export class Formula {
  /** The latest result, which is `self` while nothing more can be said. */
  result: Value;
  /** The state of knowledge that `result` belongs to. */
  epoch = -1;
  /** On the path being resolved: to meet it again is to find a cycle. */
  open = false;
  cyclic = false;
  /** The result rests on something that may change, so the operands must be kept as they are. */
  provisional = false;
  /** For a symbol: the line that defines it. */
  site = 0;
  /** An undefined symbol or unsettled span, as an unknown, without which the result cannot be a number. */
  blocker = NO_BLOCKER;
  /** How many formulas lie on the longest way down from it. */
  depth = 0;
  choice: Choice | undefined = undefined;

  /**
   * `left` and `right` are simplified as knowledge grows. `written` keeps them as they first were,
   * for naming every member of a cycle.
   */
  constructor(
    readonly self: Sum,
    readonly operator: Operator,
    public left: Value,
    public right: Value,
    public written: readonly Value[],
    readonly symbol: number,
  ) {
    this.result = self;
  }
}
