import {IntTable} from '../../core/storage/int-table.js';
import {LinkTerm, type LinkTerms} from '../../core/values/link-terms.js';
import {Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {indexOf, kindOf, Sum, Unknown, type Value} from '../../core/values/sum.js';

/** Formulas share parts and a linker's expressions cannot, so a short source can ask for a huge one. */
const MOST_TERMS = 10_000;

const enum Column {
  Offset,
  Size,
  /** Where its terms start and end. */
  From,
  To,
  /** The relocation before it in its section, or `NO_RELOCATION`. */
  Previous,
  Width,
}

export const NO_RELOCATION = -1;

/** The fields that a linker or loader fills in. Those of a section are read from the latest back, as lwasm writes them. */
export class Relocations {
  private readonly rows = new IntTable(Column.Width);
  private readonly terms = new IntTable(1);
  private readonly latest: number[] = [];

  add(section: number, offset: number, size: number, terms: LinkTerms): void {
    const relocation = this.rows.add();
    const from = this.terms.add(terms.length);
    const {cells} = this.rows;
    const row = relocation * Column.Width;
    while (this.latest.length <= section) this.latest.push(NO_RELOCATION);
    cells[row + Column.Offset] = offset;
    cells[row + Column.Size] = size;
    cells[row + Column.From] = from;
    cells[row + Column.To] = from + terms.length;
    cells[row + Column.Previous] = this.latest[section];
    this.latest[section] = relocation;
    for (let i = 0; i < terms.length; i++) this.terms.cells[from + i] = terms[i];
  }

  /** `terms` holds only for the call. */
  forEachIn(section: number, action: (offset: number, size: number, terms: LinkTerms) => void): void {
    const {cells} = this.rows;
    for (let next = this.latest.at(section) ?? NO_RELOCATION; next !== NO_RELOCATION;) {
      const row = next * Column.Width;
      const from = cells[row + Column.From];
      const terms: number[] = [];
      for (let at = from; at < cells[row + Column.To]; at++) terms.push(this.terms.cells[at]);
      action(cells[row + Column.Offset], cells[row + Column.Size], terms);
      next = cells[row + Column.Previous];
    }
  }
}

/** What is still to be written: a value, or terms that are ready. */
type Part = Value | LinkTerms;

const operator = (which: Operator): LinkTerms => [LinkTerm.Operator, which];

const kindFor = (unknown: number): LinkTerm =>
  kindOf(unknown) === Unknown.Section ? LinkTerm.Section : LinkTerm.Import;

/** The terms of a sum that has no formula. */
export function plainLinkTerms({constant, terms}: Sum): LinkTerms {
  const result: number[] = constant === 0 ? [] : [LinkTerm.Constant, constant];
  for (let i = 0; i < terms.length; i += 2) {
    if (terms[i + 1] !== 1) result.push(LinkTerm.Constant, terms[i + 1]);
    result.push(kindFor(terms[i]), indexOf(terms[i]));
    if (terms[i + 1] !== 1) result.push(LinkTerm.Operator, Operator.Multiply);
  }
  for (let addends = terms.length / 2 + (constant === 0 ? 0 : 1); addends > 1; addends--) {
    result.push(LinkTerm.Operator, Operator.Add);
  }
  return result;
}

/** A resolved value in postfix order, or undefined if that is too long. */
export function linkTermsOf(root: Sum, resolver: Resolver): LinkTerms | undefined {
  function partsOfUnknown(unknown: number): Part[] {
    if (kindOf(unknown) !== Unknown.Formula) return [[kindFor(unknown), indexOf(unknown)]];
    const formula = resolver.formulas.behind(unknown);
    const [left, right] = [resolver.resolve(formula.left), resolver.resolve(formula.right)];
    if (formula.operator === Operator.Complement) return [left, operator(Operator.Complement)];
    if (formula.operator === Operator.Subtract) {
      return [left, right, -1, operator(Operator.Multiply), operator(Operator.Add)];
    }
    if (formula.operator === Operator.When) {
      return [left, 0, operator(Operator.NotEqual), right, operator(Operator.Multiply)];
    }
    if (formula.operator !== Operator.Paste) return [left, right, operator(formula.operator)];
    const lowByte = [0xff, operator(Operator.And)];
    return [left, ...lowByte, 0x100, operator(Operator.Multiply), right, ...lowByte, operator(Operator.Add)];
  }

  function partsOfSum({constant, terms}: Sum): Part[] {
    const addends: Part[][] = constant === 0 ? [] : [[constant]];
    for (let i = 0; i < terms.length; i += 2) {
      const parts = partsOfUnknown(terms[i]);
      addends.push(terms[i + 1] === 1 ? parts : [terms[i + 1], ...parts, operator(Operator.Multiply)]);
    }
    return [...addends.flat(), ...addends.slice(1).map(() => operator(Operator.Add))];
  }

  const terms: number[] = [];
  const pending: Part[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'number') terms.push(LinkTerm.Constant, next);
    else if (next instanceof Sum) for (const part of partsOfSum(next).reverse()) pending.push(part);
    else terms.push(...next);
    if (terms.length / 2 + pending.length > MOST_TERMS) return undefined;
  }
  resolver.spend(terms.length);
  return terms;
}
