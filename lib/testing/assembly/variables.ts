import type {Resolver} from '../../core/values/resolver.js';
import {FAILED, type Value} from '../../core/values/sum.js';
import {SymbolFlag, type SymbolTable} from '../../core/values/symbols.js';

function assign(symbols: SymbolTable, symbol: number, value: Value): void {
  const isVariable = (symbols.flagsOf(symbol) & SymbolFlag.Variable) !== 0;
  symbols.define(symbol, value, isVariable, symbols.sectionOf(symbol), {...symbols.placeOf(symbol), pragmas: 0});
}

/** Makes a number of each value that a finished pass has left, since its sizes and formulas mean nothing to the next. */
export function settleSymbols(resolver: Resolver): void {
  const {symbols} = resolver;
  const final = (value: Value): Value => {
    const resolved = resolver.resolve(value);
    return typeof resolved === 'number' ? resolved : FAILED;
  };
  const {replaced} = symbols;
  const history = replaced.map((version) => ({...version, value: final(version.value)}));
  const open = symbols.defined((symbol) => typeof symbols.valueOf(symbol) !== 'number');
  const values = Array.from(open, (symbol) => final(symbols.valueOf(symbol) as Value));
  open.forEach((symbol, i) => assign(symbols, symbol, values[i]));
  replaced.length = 0;
  for (const version of history) replaced.push(version);
}

/** A point in a run, as the number of values that `set` has replaced before it. */
export const momentOf = (symbols: SymbolTable): number => symbols.replaced.length;

/** Gives the `set` symbols of a settled table the values that they had at one moment after another. */
export class Variables {
  /** As at the latest moment visited. */
  private readonly values = new Map<number, Value>();
  /** Those still to come, the last first. */
  private readonly changes: {readonly symbol: number; readonly value: Value}[] = [];
  private readonly lastMoment: number;

  /** The `counters` run on, since the labels that macros number with them must stay unique. */
  constructor(
    private readonly symbols: SymbolTable,
    private readonly counters: ReadonlySet<number>,
  ) {
    const {values} = this;
    for (const symbol of symbols.defined((symbol) => (symbols.flagsOf(symbol) & SymbolFlag.Variable) !== 0)) {
      values.set(symbol, symbols.valueOf(symbol) as Value);
    }
    for (const {symbol, value} of symbols.replaced.toReversed()) {
      this.changes.push({symbol, value: values.get(symbol) as Value});
      values.set(symbol, value);
    }
    this.lastMoment = momentOf(symbols);
  }

  /** Runs an action at a moment. If `text` names a counter, that too has its old value meanwhile. */
  visit(moment: number, text: string, action: () => void): void {
    const {symbols, changes, values} = this;
    for (const {symbol, value} of changes.splice(this.lastMoment - moment).reverse()) values.set(symbol, value);
    const borrowed = new Map<number, Value>();
    let words: Set<string> | undefined;
    for (const [symbol, value] of values) {
      const latest = symbols.valueOf(symbol) as Value;
      if (latest === value) continue;
      if (this.counters.has(symbol)) {
        words ??= new Set(text.toLowerCase().split(/[^\w.$@?]+/));
        if (!words.has(symbols.names.nameOf(symbol).toLowerCase())) continue;
        borrowed.set(symbol, latest);
      }
      assign(symbols, symbol, value);
    }
    action();
    for (const [symbol, value] of borrowed) assign(symbols, symbol, value);
  }

  /** Goes back to the values that the source ends with. */
  finish(): void {
    this.visit(this.lastMoment, '', () => undefined);
  }
}
