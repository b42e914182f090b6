import type {LinkTerm} from '../../core/values/link-terms.js';
import {Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {indexOf, kindOf, type Sum, Unknown, type Value} from '../../core/values/sum.js';
import type {Section} from '../intermediate/linkage.js';

/** A field that the linker or loader fills in. */
export interface Relocation {
  readonly section: number;
  readonly offset: number;
  readonly size: number;
  readonly terms: readonly LinkTerm[];
}

/** Formulas share parts and a linker's expressions cannot, so a short source can ask for a huge one. */
const MOST_TERMS = 10_000;

const operator = (which: Operator): LinkTerm => ({kind: 'operator', operator: which});

/** A resolved value in postfix order, or undefined if that is too long. */
export function linkTermsOf(root: Value, resolver: Resolver, sections: readonly Section[]): LinkTerm[] | undefined {
  function partsOfUnknown(unknown: number): (Value | LinkTerm)[] {
    const index = indexOf(unknown);
    if (kindOf(unknown) === Unknown.Section) return [{kind: 'section', name: sections[index].name}];
    if (kindOf(unknown) !== Unknown.Formula) return [{kind: 'import', name: resolver.symbols.names.nameOf(index)}];
    const formula = resolver.formulas.behind(unknown);
    const [left, right] = [resolver.resolve(formula.left), resolver.resolve(formula.right)];
    if (formula.operator === Operator.Complement) return [left, operator(Operator.Complement)];
    if (formula.operator !== Operator.Paste) return [left, right, operator(formula.operator)];
    const lowByte = [0xff, operator(Operator.And)];
    return [left, ...lowByte, 0x100, operator(Operator.Multiply), right, ...lowByte, operator(Operator.Add)];
  }

  function partsOfSum({constant, terms}: Sum): (Value | LinkTerm)[] {
    const addends: (Value | LinkTerm)[][] = constant === 0 ? [] : [[constant]];
    for (let i = 0; i < terms.length; i += 2) {
      const parts = partsOfUnknown(terms[i]);
      addends.push(terms[i + 1] === 1 ? parts : [terms[i + 1], ...parts, operator(Operator.Multiply)]);
    }
    return [...addends.flat(), ...addends.slice(1).map(() => operator(Operator.Add))];
  }

  const terms: LinkTerm[] = [];
  const pending: (Value | LinkTerm)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'number') terms.push({kind: 'constant', value: next});
    else if ('kind' in next) terms.push(next);
    else for (const part of partsOfSum(next).reverse()) pending.push(part);
    if (terms.length + pending.length > MOST_TERMS) return undefined;
  }
  return terms;
}
