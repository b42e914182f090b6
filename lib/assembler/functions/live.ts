// Expressions about a running program: the conditions of tests, and a debugger's watches.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {Line, NO_LABEL} from '../../core/language/line.js';
import {requireOperandEnd} from '../../core/language/operand-end.js';
import {Pragma} from '../../core/language/pragmas.js';
import {bytesOf, readable, utf8ByteString} from '../../core/text/text.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {Obstacles} from '../../core/values/obstacles.js';
import {type Operator, simplified} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {FAILED, Unknown, unknownValue, type Value} from '../../core/values/sum.js';
import {inSection} from '../intermediate/linkage.js';
import type {Run} from '../run.js';
import {expression} from '../tokenize/expression.js';
import type {Question} from '../tokenize/functions.js';
import {Scanner} from '../tokenize/scanner.js';
import {symbolsIn, Token} from '../tokenize/tape.js';
import type {Bindings} from './bindings.js';
import {Interpreter} from './interpreter.js';

/** The machine that an expression looks at. */
export interface Live {
  /** Asked for each name that the program does not define, such as `cpu.a`. */
  named(name: string): number | undefined;
  memory(address: number, size: 1 | 2): number;
  /** How far a symbol of the program has moved, as the labels of an OS-9 module do. */
  shiftOf?(symbol: number): number;
  /** Where a section has been put. */
  section?(section: number): number | undefined;
}

const SIZES: Readonly<Partial<Record<string, 1 | 2>>> = {byte: 1, word: 2};

/** It can be worked out any number of times, once the program is assembled. */
export class LiveExpression extends Interpreter {
  private live: Live | undefined = undefined;

  constructor(
    run: Run,
    resolver: Resolver,
    private readonly code: Int32Array,
    private readonly bindings: Bindings,
  ) {
    super(run, resolver);
  }

  get column(): number {
    return this.bindings.column;
  }

  get ordinal(): number {
    return this.bindings.ordinal;
  }

  /** Throws a `Fault` if there is none. */
  valueIn(live: Live): number {
    this.live = live;
    this.steps = 0;
    return this.evaluate(this.code, 0) as number;
  }

  /** The names that stand in it, each once. One that the program does not define has no value. */
  symbols(): {readonly name: string; readonly value: number | undefined}[] {
    return [...new Set(symbolsIn(this.code))].map((symbol) => ({
      name: this.nameOf(symbol),
      value: this.numberFor(this.bindings.meaning(Token.Symbol, symbol)),
    }));
  }

  meaning(token: Token, symbol: number): number {
    const value = this.bindings.meaning(token, symbol);
    const isForeign = token === Token.Symbol && !this.run.symbols.isDefined(symbol);
    const number = isForeign ? this.live?.named(this.nameOf(symbol)) : this.numberFor(value);
    const shift = token === Token.Symbol && !isForeign ? this.live?.shiftOf?.(symbol) : 0;
    if (number === undefined) throw this.whyNone(value, symbol);
    return number + (shift ?? 0);
  }

  protected combine(operator: Operator, left: Value, right: Value): Value {
    return simplified(operator, left, right) as number;
  }

  protected known(value: Value): Value {
    return value;
  }

  protected suspend(awaited: Value): Value {
    return awaited;
  }

  protected answer({name}: Question, [address]: Value[]): number | undefined {
    const size = SIZES[name];
    return size && this.live?.memory((address as number) & 0xffff, size);
  }

  private whyNone(value: Value, symbol: number): Fault {
    const {resolver, column} = this;
    const missing = new Obstacles(resolver, resolver.resolve(value)).undefinedSymbols.at(0);
    if (missing !== undefined) {
      return new Fault('undefined-symbol', `${quoted(this.nameOf(missing))} is not defined`, column);
    }
    const subject = symbol === NO_LABEL ? 'the address' : quoted(this.nameOf(symbol));
    return new Fault('not-constant', `${subject} has no value here`, column);
  }

  private nameOf(symbol: number): string {
    return readable(this.run.symbols.names.nameOf(symbol));
  }

  private numberFor(value: Value): number | undefined {
    const address = inSection(this.resolver.resolve(value));
    const base = address?.section === NO_SECTION ? 0 : address && this.live?.section?.(address.section);
    return address && base !== undefined ? base + address.offset : undefined;
  }
}

/** Reads an expression that is no part of the source, and may have blanks. `scope` is where its locals are sought. */
export function liveExpression(
  {run, resolver}: {readonly run: Run; readonly resolver: Resolver},
  text: string,
  scope = 0,
): LiveExpression {
  const line = new Line();
  const bytes = bytesOf(`${utf8ByteString(text.replace(/[\r\n]/g, ' '))}\n`);
  line.pointAt(bytes, 0, bytes.length - 1);
  line.scope = scope;
  line.pragmas = Pragma.NewSource | (run.settings.pragmas & Pragma.DollarNotLocal);
  const scanner = new Scanner(run);
  scanner.begin(line);
  expression(scanner);
  requireOperandEnd(line, scanner.at);
  const {symbols} = run;
  return new LiveExpression(run, resolver, scanner.tape.codeAt(line.firstOperand), {
    column: 0,
    ordinal: Infinity,
    meaning(token, symbol) {
      if (symbol === NO_LABEL) return FAILED;
      if (token === Token.Defined) return Number(symbols.isDefined(symbol));
      return symbols.valueOf(symbol) ?? unknownValue(Unknown.Symbol, symbol);
    },
  });
}
