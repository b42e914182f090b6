import {NO_LABEL} from '../../core/language/line.js';
import type {Spool} from '../../core/storage/spool.js';
import {isImpossible, type Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {kindOf, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {noResult} from '../intermediate/explainer.js';
import type {Linkage} from '../intermediate/linkage.js';
import {columnOf, Form, formOf, type Tape, Token} from '../tokenize/tape.js';
import type {Location} from './location.js';

/** Gets an expression's value under both groupings, for one that lwasm 4.24 grouped otherwise. */
export type GroupingCheck = (value: Value, legacyValue: Value, column: number) => void;

/** Works out a line's operands from the tape, one after another. */
export class Evaluator {
  /** Where the next operand is on the tape. */
  at = 0;
  /** Of the latest operand. */
  private heading = 0;
  private readonly stack: Value[] = [];
  /** For each value on the stack, the symbol that its expression starts with, or `NO_LABEL`. */
  private readonly leaders: number[] = [];
  private readonly symbols: SymbolTable;

  constructor(
    private readonly tape: Tape,
    private readonly resolver: Resolver,
    private readonly location: Location,
    private readonly linkage: Linkage,
    private readonly checkGrouping: GroupingCheck,
    private readonly countCycles: (from: Value, to: Value, label: number, column: number) => Value,
  ) {
    this.symbols = resolver.symbols;
  }

  /** The latest operand's. */
  get column(): number {
    return columnOf(this.heading);
  }

  get wasLiteral(): boolean {
    return formOf(this.heading) === Form.Literal;
  }

  /** The next operand, as far as it can be known now. */
  next(): Value {
    const value = this.nextAsWritten();
    if (typeof value === 'number') return value;
    const isUndefinedSymbol = formOf(this.heading) === Form.LoneSymbol && kindOf(value.terms[0]) === Unknown.Symbol;
    return isUndefinedSymbol ? value : this.resolver.resolve(value);
  }

  /** The next operand, still in terms of any symbols that refer forward. */
  nextAsWritten(): Value {
    const {cells} = this.tape;
    const {at} = this;
    const form = formOf((this.heading = cells[at]));
    if (form === Form.Postfix) return this.postfix();
    this.at = at + 2;
    return form === Form.Literal ? cells[at + 1] : this.symbol(cells[at + 1]);
  }

  /** Writes out the numbers that a list of data starts with, and returns how many bytes they are. */
  copyPacked(out: Spool): number {
    const {cells, packed} = this.tape;
    const from = cells[this.at++];
    const to = cells[this.at++];
    out.bytes(packed, from, to);
    return to - from;
  }

  private postfix(): Value {
    this.at++;
    const value = this.run(false);
    if (this.tape.cells[this.at - 1] === Token.Legacy) this.checkGrouping(value, this.run(true), this.column);
    return value;
  }

  private run(isLegacy: boolean): Value {
    const {cells} = this.tape;
    const {stack, leaders} = this;
    let top = -1;
    for (let {at} = this; ;) {
      switch (cells[at++] as Token) {
        case Token.Constant:
          stack[++top] = cells[at++];
          leaders[top] = NO_LABEL;
          break;
        case Token.Symbol:
          stack[++top] = this.symbol((leaders[top] = cells[at++]));
          break;
        case Token.Here:
          stack[++top] = this.location.here;
          leaders[top] = NO_LABEL;
          break;
        case Token.DataAddress:
          stack[++top] = this.location.data;
          leaders[top] = NO_LABEL;
          break;
        case Token.Defined:
          stack[++top] = Number(this.symbols.isDefined(cells[at++]));
          leaders[top] = NO_LABEL;
          break;
        case Token.Cycles:
          top--;
          stack[top] = this.countCycles(stack[top], stack[top + 1], leaders[top], this.column);
          break;
        case Token.Operator:
          top--;
          stack[top] = this.apply(cells[at++], stack[top], stack[top + 1], isLegacy);
          break;
        default:
          this.at = at;
          return stack[0];
      }
    }
  }

  private apply(operator: Operator, left: Value, right: Value, isLegacy: boolean): Value {
    if (isImpossible(operator, right) && !isLegacy) throw noResult(operator, this.column);
    return this.resolver.combine(operator, left, right);
  }

  /** What a line that refers to a symbol gets. */
  symbol(symbol: number): Value {
    return this.symbols.use(symbol) ?? this.unknown(symbol);
  }

  private unknown(symbol: number): Value {
    const imported = this.linkage.importNamed(symbol);
    if (imported !== undefined) return unknownValue(Unknown.Import, imported);
    this.symbols.noteEarlyUse(symbol);
    return unknownValue(Unknown.Symbol, symbol);
  }
}
