import {Formula, NO_SYMBOL} from './formula.js';
import {Operator, simplified} from './operators.js';
import type {SpanSizes} from './span-sizes.js';
import {add, hasTerm, indexOf, kindOf, Sum, termsOf, Unknown, unknownValue, type Value, valueOf} from './sum.js';
import {SymbolFlag, type SymbolTable} from './symbols.js';

/** How to read a symbol that was used before it was defined. */
export const enum Reading {
  /** By its value now. */
  Current,
  /** By its value now, or as 0 if it has none. */
  ZeroIfUndefined,
  /** For a line that is past: a `set` symbol by the value it was pinned at, if it was. */
  Pinned,
}

export interface Supposition {
  readonly span: number;
  readonly size: number;
  /** Every other span is at its greatest size. */
  readonly atGreatest: boolean;
}

const refersForward = (value: Value): boolean => hasTerm(value, Unknown.Symbol) || hasTerm(value, Unknown.Formula);

/** Brings values up to date with the symbols and sizes known so far. It never recurses. */
export class Resolver {
  readonly formulas: Formula[] = [];
  private readonly pins = new Map<number, Value>();
  private reading: Reading = Reading.Current;
  private supposition: Supposition | undefined = undefined;
  private readingChanges = 0;
  /** Set by `substituted` when its result rests on something that may change. */
  private provisional = false;

  constructor(
    readonly symbols: SymbolTable,
    readonly spans: SpanSizes,
  ) {}

  read(reading: Reading): void {
    if (reading !== this.reading) this.readingChanges++;
    this.reading = reading;
  }

  /** Fixes the value that earlier, forward uses of a `set` symbol see. */
  pin(symbol: number): void {
    const value = this.symbols.valueOf(symbol);
    if (value !== undefined) this.pins.set(this.symbols.canonical(symbol), value);
  }

  resolve(value: Value): Value {
    if (typeof value === 'number') return value;
    return this.withSettledSpans(this.withSymbols(value));
  }

  /** Like `resolve`, but leaves the spans as they are, for a caller that will estimate them anyway. */
  withSymbols(value: Value): Value {
    if (typeof value === 'number') return value;
    if (this.formulas.length > 0) this.refresh(value);
    return this.substituted(value);
  }

  /** The number that a value is and will stay, if it is no more than one symbol that has that by now. */
  finalValue({constant, terms}: Sum): number | undefined {
    const isLoneSymbol = terms.length === 2 && terms[1] === 1 && kindOf(terms[0]) === Unknown.Symbol;
    const value = isLoneSymbol ? this.symbols.finalValueOf(indexOf(terms[0])) : undefined;
    return value === undefined ? undefined : (constant + value) | 0;
  }

  /** What a value would be under a supposition about unsettled spans. Nothing learnt this way is kept. */
  supposing(supposition: Supposition, value: Value): Value {
    this.supposition = supposition;
    this.readingChanges++;
    const supposed = this.resolve(value);
    this.supposition = undefined;
    this.readingChanges++;
    return supposed;
  }

  combine(operator: Operator, left: Value, right: Value): Value {
    return (
      simplified(operator, left, right) ??
      simplified(operator, this.resolve(left), this.resolve(right)) ??
      this.addFormula(operator, this.resolve(left), this.resolve(right), [left, right], NO_SYMBOL).self
    );
  }

  /** `value >> 8`. A linker cannot shift; with the low byte gone, dividing is the same even below zero. */
  withoutLowByte(value: Value): Value {
    return this.combine(Operator.Divide, this.combine(Operator.And, value, -256), 256);
  }

  /** What the symbol table should hold for a symbol defined as `value`. `saveSite` may not be needed. */
  definition(symbol: number, value: Sum, saveSite: () => number): Value {
    const resolved = refersForward(value) ? this.resolve(value) : value;
    if (!refersForward(resolved)) return resolved;
    const formula = this.addFormula(Operator.Add, resolved, 0, [value], symbol);
    formula.site = saveSite();
    return formula.self;
  }

  /** The formula that an unknown stands for, itself or as the value of a symbol. */
  formulaBehind(unknown: number): Formula | undefined {
    if (kindOf(unknown) === Unknown.Formula) return this.formulas[indexOf(unknown)];
    return kindOf(unknown) === Unknown.Symbol ? this.formulaIn(this.symbolValue(indexOf(unknown))) : undefined;
  }

  private formulaIn(value: Value | undefined): Formula | undefined {
    if (typeof value !== 'object' || kindOf(value.terms[0]) !== Unknown.Formula) return undefined;
    return this.formulas[indexOf(value.terms[0])];
  }

  private addFormula(operator: Operator, left: Value, right: Value, written: Value[], symbol: number): Formula {
    const formula = new Formula(
      unknownValue(Unknown.Formula, this.formulas.length),
      operator,
      left,
      right,
      written,
      symbol,
    );
    this.formulas.push(formula);
    return formula;
  }

  private symbolValue(symbol: number): Value | undefined {
    const pinned = this.reading === Reading.Pinned && this.pins.size > 0;
    return (pinned ? this.pins.get(this.symbols.canonical(symbol)) : undefined) ?? this.symbols.valueOf(symbol);
  }

  /** Recomputes every stale formula that `root` rests on, the deepest first. */
  private refresh(root: Sum): void {
    const epoch = this.symbols.version + this.spans.version + this.readingChanges;
    const path: Formula[] = [];
    this.pushStale(root, path, epoch);
    while (path.length > 0) {
      const formula = path[path.length - 1];
      if (formula.epoch === epoch) {
        formula.open = false;
        path.pop();
      } else if (formula.open) {
        this.compute(formula);
        formula.epoch = epoch;
      } else {
        formula.open = true;
        formula.cyclic = false;
        this.pushStale(formula.left, path, epoch);
        this.pushStale(formula.right, path, epoch);
      }
    }
  }

  private pushStale(value: Value, path: Formula[], epoch: number): void {
    const terms = termsOf(value);
    for (let i = 0; i < terms.length; i += 2) {
      const formula = this.formulaBehind(terms[i]);
      if (formula === undefined || formula.epoch === epoch) continue;
      if (!formula.open) {
        path.push(formula);
        continue;
      }
      formula.cyclic = formula.provisional = true;
      formula.result = formula.self;
    }
  }

  private compute(formula: Formula): void {
    if (formula.cyclic) return;
    this.provisional = false;
    const left = this.withSettledSpans(this.substituted(formula.left));
    const right = this.withSettledSpans(this.substituted(formula.right));
    formula.result = simplified(formula.operator, left, right) ?? formula.self;
    formula.provisional = this.provisional;
    if (formula.provisional) return;
    formula.left = left;
    formula.right = right;
  }

  /** Replaces the unknowns that are known. The formulas among them must be fresh. */
  private substituted(value: Value): Value {
    if (typeof value === 'number') return value;
    const {terms} = value;
    let result: Value = value.constant;
    let untouched = 0;
    for (let i = 0; i < terms.length; i += 2) {
      const known = this.meaningOf(terms[i]);
      if (known === undefined) continue;
      if (untouched < i) result = add(result, new Sum(0, terms.slice(untouched, i)));
      result = add(result, known, terms[i + 1]);
      untouched = i + 2;
    }
    if (untouched === 0) return value;
    return untouched < terms.length ? add(result, new Sum(0, terms.slice(untouched))) : result;
  }

  private meaningOf(unknown: number): Value | undefined {
    const kind = kindOf(unknown);
    if (kind === Unknown.Formula) return this.resultOf(this.formulas[indexOf(unknown)]);
    if (kind !== Unknown.Symbol && kind !== Unknown.Import) return undefined;
    const value = kind === Unknown.Symbol ? this.symbolValue(indexOf(unknown)) : undefined;
    if (value === undefined) {
      if (this.reading !== Reading.ZeroIfUndefined) return undefined;
      this.provisional = true;
      return 0;
    }
    if (this.formulas.length === 0) return value;
    if (this.symbols.flagsOf(indexOf(unknown)) & SymbolFlag.Variable) this.provisional = true;
    const formula = this.formulaIn(value);
    return formula === undefined ? value : this.resultOf(formula);
  }

  private resultOf(formula: Formula): Value {
    if (formula.provisional) this.provisional = true;
    return formula.result;
  }

  private withSettledSpans(value: Value): Value {
    if (typeof value === 'number' || !hasTerm(value, Unknown.Spans)) return value;
    if (this.spans.isComplete) return this.spans.finalValue(value);
    const {supposition} = this;
    const estimate = this.spans.estimate(value, supposition?.span, supposition?.size);
    if (supposition !== undefined) this.provisional = true;
    if (estimate.unsettled > 0 && (!supposition?.atGreatest || estimate.unbounded)) return value;
    if (!estimate.partial) return estimate.greatest;
    return valueOf(
      estimate.greatest,
      value.terms.filter((_, i) => kindOf(value.terms[i & ~1]) !== Unknown.Spans),
    );
  }
}
