import type {Fault} from '../diagnostics/fault.js';
import type {Formula} from './formula.js';
import {isImpossible, type Operator} from './operators.js';
import type {Resolver} from './resolver.js';
import {hasTerm, indexOf, kindOf, Sum, termsOf, Unknown, type Value} from './sum.js';

/** Everything that keeps a resolved value from being a number. */
export class Obstacles {
  readonly undefinedSymbols: number[] = [];
  /** The sums, in the value or in its formulas, that have unsettled spans. */
  readonly unsettled: Sum[] = [];
  cycle: Formula | undefined = undefined;
  /** An operator that has no result for its right side. */
  impossible: Operator | undefined = undefined;
  /** A mistake in the side that an `if` has picked, or in the index of `strchar`. */
  fault: Fault | undefined = undefined;
  /** It rests on a mistake that has been reported. */
  failed = false;

  /** With `anyWillDo`, a deep formula gives only its blocker. */
  constructor(resolver: Resolver, value: Value, anyWillDo = false) {
    const pending = [value];
    let seen: Set<Formula> | undefined;
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === 'number') continue;
      if (hasTerm(next, Unknown.Spans)) this.unsettled.push(next);
      for (let i = 0; i < next.terms.length; i += 2) {
        const formula = this.note(resolver, next.terms[i]);
        if (formula === undefined || (seen ??= new Set()).has(formula)) continue;
        seen.add(formula);
        resolver.spend(2);
        if (anyWillDo && resolver.isBlocked(formula)) {
          const {blocker} = formula;
          pending.push(
            kindOf(blocker) === Unknown.Spans ? resolver.spans.sizeValue(indexOf(blocker)) : new Sum(0, [blocker, 1]),
          );
          continue;
        }
        const right = resolver.resolve(formula.right);
        if (isImpossible(formula.operator, right)) this.impossible = formula.operator;
        this.fault ??= formula.choice?.fault;
        pending.push(right, resolver.resolve(formula.left));
      }
    }
  }

  /** Returns the formula to look into, if the unknown is one. */
  private note(resolver: Resolver, unknown: number): Formula | undefined {
    const kind = kindOf(unknown);
    if (kind === Unknown.Symbol) this.undefinedSymbols.push(indexOf(unknown));
    if (kind === Unknown.Failed) this.failed = true;
    if (kind !== Unknown.Formula) return undefined;
    const formula = resolver.formulas.behind(unknown);
    if (!formula.cyclic) return formula;
    this.cycle = formula;
    return undefined;
  }
}

/** The formulas on a shortest way from a cyclic one back to itself, starting with it. */
export function cycleThrough(resolver: Resolver, start: Formula): Formula[] {
  const reachedFrom = new Map<Formula, Formula>();
  const queue = [start];
  for (const formula of queue) {
    for (const unknown of formula.written.flatMap((value) => termsOf(value).filter((_, i) => i % 2 === 0))) {
      const next = resolver.formulaBehind(unknown);
      if (next === undefined || reachedFrom.has(next)) continue;
      reachedFrom.set(next, formula);
      queue.push(next);
    }
    if (reachedFrom.has(start)) break;
  }
  const backwards: Formula[] = [];
  for (let member = reachedFrom.get(start); member && member !== start; member = reachedFrom.get(member)) {
    backwards.push(member);
  }
  return [start, ...backwards.reverse()];
}
