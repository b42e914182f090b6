import {Fault} from '../diagnostics/fault.js';
import {type Choice, type Formula, NO_BLOCKER} from './formula.js';
import {Formulas} from './formulas.js';
import {isLazy, needsRight, Operator, simplified} from './operators.js';
import {NO_SPAN, type SpanSizes, spansThrough} from './span-sizes.js';
import {
  add,
  addTerm,
  constantOf,
  hasTerm,
  indexOf,
  kindOf,
  refersForward,
  subtract,
  type Sum,
  termsOf,
  Unknown,
  type Value,
  valueOf,
} from './sum.js';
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

/** A longer sum stays behind a formula, so that no operation costs more than this many terms do. */
const MOST_TERMS = 64;
/** A formula this deep is not looked into while its blocker stands. */
const DEEP = 32;
/** How many steps pass between two calls of `onEffort`. */
export const STEPS_PER_CALL = 1 << 14;

const isLong = (value: Value): boolean => typeof value !== 'number' && value.terms.length > 2 * MOST_TERMS;

/** Brings values up to date with the symbols and sizes known so far. It never recurses. */
export class Resolver {
  readonly formulas = new Formulas();
  /** It may throw, to end a run that takes too much. */
  onEffort: () => void = () => undefined;
  private steps = 0;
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

  /** Counts work that the length of the source does not bound. */
  spend(steps: number): void {
    for (this.steps += steps; this.steps >= STEPS_PER_CALL; this.steps -= STEPS_PER_CALL) this.onEffort();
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
    if (!this.formulas.isEmpty) this.refresh(value);
    return this.substituted(value);
  }

  /** The number that a value is and will stay, if it is one symbol or, in a section, the distance to one. */
  finalValue({constant, terms}: Sum): number | undefined {
    if (terms[1] !== 1 || kindOf(terms[0]) !== Unknown.Symbol) return undefined;
    const symbol = indexOf(terms[0]);
    const isDistance = terms.length === 4 && terms[3] === -1 && kindOf(terms[2]) === Unknown.Section;
    if (terms.length > 2 && !isDistance) return undefined;
    const value = isDistance ? this.symbols.offsetFrom(terms[2], symbol) : this.symbols.finalValueOf(symbol);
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
    const simple = simplified(operator, left, right);
    if (simple !== undefined && !isLong(simple)) return simple;
    const newLeft = this.resolve(left);
    const newRight = this.resolve(right);
    const resolved = simplified(operator, newLeft, newRight);
    if (resolved !== undefined && !isLong(resolved)) return resolved;
    return this.formulas.add(operator, newLeft, newRight, [left, right]).self;
  }

  /** Like `combine`, for a `Choice`, which must not resolve anything. */
  combineAsWritten(operator: Operator, left: Value, right: Value): Value {
    const simple = simplified(operator, left, right);
    if (simple !== undefined && !isLong(simple)) return simple;
    return this.formulas.addLasting(operator, left, right, [left, right]).self;
  }

  /** Likewise for a `Choice`: the number that a value is already seen to be for good, or else the value itself. */
  certainly(value: Value): Value {
    this.provisional = false;
    const result = this.withSettledSpans(this.substituted(value));
    return typeof result === 'number' && !this.provisional ? result : value;
  }

  /** The same address in few terms, for a counter that has gathered many. Its section stays in sight. */
  shortened(address: Value): Value {
    if (!isLong(address)) return address;
    const terms = termsOf(address);
    const sections = terms.filter((_, i) => kindOf(terms[i & ~1]) === Unknown.Section);
    const plain = valueOf(constantOf(address), sections);
    const rest = subtract(address, plain);
    return add(plain, this.formulas.addLasting(Operator.Add, rest, 0, [rest]).self);
  }

  /** `value >> 8`. A linker cannot shift; with the low byte gone, dividing is the same even below zero. */
  withoutLowByte(value: Value): Value {
    return this.combine(Operator.Divide, this.combine(Operator.And, value, -256), 256);
  }

  /** What the symbol table should hold for a symbol defined as `value`. `saveSite` may not be needed. */
  definition(symbol: number, value: Sum, saveSite: () => number): Value {
    const resolved = refersForward(value) ? this.resolve(value) : value;
    if (!refersForward(resolved)) return resolved;
    // Only an early use reaches a symbol through its formula, so a counter needs none for each new value.
    const watched = SymbolFlag.Variable | SymbolFlag.UsedBeforeDefined | SymbolFlag.MayHaveTwin;
    if ((this.symbols.flagsOf(symbol) & watched) === SymbolFlag.Variable && !isLong(resolved)) return resolved;
    const formula = this.formulas.addLasting(Operator.Add, resolved, 0, [value], symbol);
    formula.site = saveSite();
    return formula.self;
  }

  /** The formula that an unknown stands for, itself or as the value of a symbol. */
  formulaBehind(unknown: number): Formula | undefined {
    if (kindOf(unknown) === Unknown.Formula) return this.formulas.behind(unknown);
    return kindOf(unknown) === Unknown.Symbol ? this.formulaIn(this.symbolValue(indexOf(unknown))) : undefined;
  }

  private formulaIn(value: Value | undefined): Formula | undefined {
    if (typeof value !== 'object' || kindOf(value.terms[0]) !== Unknown.Formula) return undefined;
    return this.formulas.behind(value.terms[0]);
  }

  /** Whether a formula is deep, and is known to be unable to become a number yet. */
  isBlocked({depth, blocker, provisional}: Formula): boolean {
    if (depth < DEEP || blocker === NO_BLOCKER || provisional || this.reading === Reading.ZeroIfUndefined) return false;
    const index = indexOf(blocker);
    return kindOf(blocker) === Unknown.Symbol ? !this.symbols.isDefined(index) : !this.spans.isSettled(index);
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
        if (isLazy(formula.operator) && this.pushesRight(formula, path, epoch)) continue;
        this.compute(formula);
        formula.epoch = epoch;
      } else {
        formula.open = true;
        formula.cyclic = false;
        this.pushStale(formula.left, path, epoch);
        if (!isLazy(formula.operator)) this.pushStale(formula.right, path, epoch);
      }
    }
  }

  private pushStale(value: Value, path: Formula[], epoch: number): void {
    const terms = termsOf(value);
    for (let i = 0; i < terms.length; i += 2) {
      const formula = this.formulaBehind(terms[i]);
      if (formula === undefined || formula.epoch === epoch || this.isBlocked(formula)) continue;
      if (!formula.open) {
        path.push(formula);
        continue;
      }
      formula.cyclic = formula.provisional = true;
      formula.result = formula.self;
    }
  }

  /** For a lazy formula whose left side is fresh. Returns whether its right side is needed, and stale. */
  private pushesRight(formula: Formula, path: Formula[], epoch: number): boolean {
    const left = this.withSettledSpans(this.substituted(formula.left));
    const picker = typeof left === 'number' ? left : undefined;
    if (formula.choice !== undefined && picker !== formula.choice.picker) this.choose(formula, formula.choice, picker);
    const {length} = path;
    if (picker !== undefined && needsRight(formula.operator, picker)) this.pushStale(formula.right, path, epoch);
    return path.length > length;
  }

  private choose(formula: Formula, choice: Choice, picker: number | undefined): void {
    const outcome = picker === undefined ? 0 : choice.outcomeFor(picker);
    choice.picker = picker;
    choice.fault = outcome instanceof Fault ? outcome : undefined;
    formula.right = outcome instanceof Fault ? 0 : outcome;
    formula.written = [formula.written[0], formula.right];
  }

  private compute(formula: Formula): void {
    if (formula.cyclic) return;
    this.provisional = false;
    const left = this.withSettledSpans(this.substituted(formula.left));
    const right = this.withSettledSpans(this.substituted(formula.right));
    const result = formula.choice?.fault ? undefined : simplified(formula.operator, left, right);
    const isOpaque = result === undefined || isLong(result);
    formula.result = isOpaque ? formula.self : result;
    formula.provisional = this.provisional;
    formula.blocker = NO_BLOCKER;
    if (!formula.provisional) {
      formula.left = left;
      formula.right = right;
      // A choice that is final need not keep its line's symbols in memory.
      if (result !== undefined) formula.choice = undefined;
      formula.depth = isOpaque && result !== undefined ? DEEP : 0;
      if (isOpaque) this.findBlocker(formula, result ?? left);
      if (result === undefined && !isLazy(formula.operator)) this.findBlocker(formula, right);
    }
    this.spend(1 + ((termsOf(left).length + termsOf(right).length) >> 3));
  }

  /** A symbol is the better blocker: once it is defined, the spans beside it may cancel. */
  private findBlocker(formula: Formula, part: Value): void {
    const terms = termsOf(part);
    for (let i = 0; i < terms.length; i += 2) {
      const inner = kindOf(terms[i]) === Unknown.Formula ? this.formulas.behind(terms[i]) : undefined;
      if (inner) formula.depth = Math.max(formula.depth, inner.depth + 1);
      const blocker = inner ? inner.blocker : kindOf(terms[i]) === Unknown.Symbol ? terms[i] : NO_BLOCKER;
      const isBetter = formula.blocker === NO_BLOCKER || kindOf(blocker) === Unknown.Symbol;
      if (blocker !== NO_BLOCKER && isBetter) formula.blocker = blocker;
    }
    if (formula.blocker !== NO_BLOCKER || typeof part === 'number' || !hasTerm(part, Unknown.Spans)) return;
    const [span] = this.spans.awaitedBy(part, NO_SPAN, 0);
    if (span !== undefined) formula.blocker = spansThrough(span);
  }

  /** Replaces the unknowns that are known. The formulas among them must be fresh. */
  private substituted(value: Value): Value {
    if (typeof value === 'number') return value;
    const {terms} = value;
    if (terms.length === 2) {
      const known = this.meaningOf(terms[0]);
      return known === undefined ? value : add(value.constant, known, terms[1]);
    }
    let {constant} = value;
    let result: number[] | undefined;
    for (let i = 0; i < terms.length; i += 2) {
      const known = this.meaningOf(terms[i]);
      if (known === undefined) {
        if (result !== undefined) addTerm(result, terms[i], terms[i + 1]);
        continue;
      }
      result ??= terms.slice(0, i);
      constant = (constant + Math.imul(constantOf(known), terms[i + 1])) | 0;
      const inner = termsOf(known);
      for (let j = 0; j < inner.length; j += 2) addTerm(result, inner[j], Math.imul(inner[j + 1], terms[i + 1]));
    }
    return result === undefined ? value : valueOf(constant, result);
  }

  private meaningOf(unknown: number): Value | undefined {
    const kind = kindOf(unknown);
    if (kind === Unknown.Formula) return this.resultOf(this.formulas.behind(unknown));
    if (kind !== Unknown.Symbol && kind !== Unknown.Import) return undefined;
    const value = kind === Unknown.Symbol ? this.symbolValue(indexOf(unknown)) : undefined;
    if (value === undefined) {
      if (this.reading !== Reading.ZeroIfUndefined) return undefined;
      this.provisional = true;
      return 0;
    }
    if (this.formulas.isEmpty) return value;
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
