import type {Spool} from '../../core/storage/spool.js';
import type {Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {kindOf, type Sum, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import type {SymbolTable} from '../../core/values/symbols.js';
import {Snapshot} from '../functions/bindings.js';
import {Interpreter, type Suspension} from '../functions/interpreter.js';
import {LiveExpression} from '../functions/live.js';
import {Resumer} from '../functions/resumer.js';
import type {Journal} from '../intermediate/journal.js';
import type {Linkage} from '../intermediate/linkage.js';
import type {Run} from '../run.js';
import type {Question} from '../tokenize/functions.js';
import {columnOf, Form, formOf, type Tape, Token} from '../tokenize/tape.js';
import type {Location} from './location.js';
import {ANSWERS, ASKERS} from './questions.js';

/** Gets an expression's value under both groupings, for one that lwasm 4.24 grouped otherwise. */
export type GroupingCheck = (value: Value, legacyValue: Value, column: number) => void;

/** What the evaluator needs of pass 1. */
interface FirstPass {
  readonly run: Run;
  readonly resolver: Resolver;
  readonly location: Location;
  readonly linkage: Linkage;
  readonly journal: Journal;
}

/** Works out a line's operands from the tape, one after another. `at` is where the next one is. */
export class Evaluator extends Interpreter {
  /** Some value will be known only once all the code is there. */
  hasAsked = false;
  /** Of the latest operand. */
  private heading = 0;
  private readonly symbols: SymbolTable;

  constructor(
    private readonly tape: Tape,
    private readonly pass: FirstPass,
    private readonly checkGrouping: GroupingCheck,
  ) {
    super(pass.run, pass.resolver);
    this.symbols = pass.run.symbols;
  }

  /** The latest operand's. */
  get column(): number {
    return columnOf(this.heading);
  }

  get ordinal(): number {
    return this.pass.journal.line.ordinal;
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

  /** The next operand, for when the program runs. */
  nextLive(): LiveExpression {
    const {tape, at} = this;
    const code = tape.codeAt(at);
    this.heading = tape.cells[at];
    this.at = tape.endOfOperand(at);
    return new LiveExpression(this.run, this.resolver, code, this.snapshotFor(code));
  }

  /** Writes out the numbers that a list of data starts with, and returns how many bytes they are. */
  copyPacked(out: Spool): number {
    const {cells, packed} = this.tape;
    const from = cells[this.at++];
    const to = cells[this.at++];
    out.bytes(packed, from, to);
    return to - from;
  }

  /** What a line that refers to a symbol gets. */
  symbol(symbol: number): Value {
    return this.symbols.use(symbol) ?? this.unknown(symbol);
  }

  meaning(token: Token, symbol: number): Value {
    if (token === Token.Symbol) return this.symbol(symbol);
    if (token === Token.Defined) return Number(this.symbols.isDefined(symbol));
    return token === Token.Here ? this.pass.location.here : this.pass.location.data;
  }

  protected combine(operator: Operator, left: Value, right: Value): Value {
    return this.resolver.combine(operator, left, right);
  }

  protected known(value: Value): Value {
    return this.resolver.resolve(value);
  }

  protected suspend(awaited: Sum, {code, frame}: Suspension): Value {
    const {formulas} = this.resolver;
    const {sites, line} = this.pass.journal;
    const site = sites.save(line);
    const resumer = new Resumer(this.run, this.resolver, this.snapshotFor(code), () => sites.load(site));
    const lasting = frame && {...frame, args: frame.args.map((value) => formulas.kept(value))};
    return resumer.suspend(formulas.kept(awaited) as Sum, {code, frame: lasting});
  }

  protected answer({name}: Question, args: Value[], label: number): Value | undefined {
    if (!ASKERS.includes(this.pass.journal.line.operation.name)) return undefined;
    this.hasAsked = true;
    return ANSWERS[name]?.(this.pass, args, label, this.column);
  }

  private snapshotFor(code: Int32Array): Snapshot {
    return new Snapshot(code, this, this.run.functions, this.resolver);
  }

  private postfix(): Value {
    const {cells} = this.tape;
    this.steps = 0;
    this.isLenient = false;
    const value = this.evaluate(cells, this.at + 1);
    if (cells[this.at - 1] !== Token.Legacy) return value;
    this.isLenient = true;
    this.checkGrouping(value, this.evaluate(cells, this.at), this.column);
    return value;
  }

  private unknown(symbol: number): Value {
    const imported = this.pass.linkage.importNamed(symbol);
    if (imported !== undefined) return unknownValue(Unknown.Import, imported);
    this.symbols.noteEarlyUse(symbol);
    return unknownValue(Unknown.Symbol, symbol);
  }
}
