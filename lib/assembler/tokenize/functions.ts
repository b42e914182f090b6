// The functions that expressions can call, and the tokens that a call becomes.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import {Char, skipBlanks} from '../../core/text/characters.js';
import {counted} from '../../core/text/text.js';
import {Operator} from '../../core/values/operators.js';
import type {UserFunction, UserFunctions} from '../../core/values/user-functions.js';
import type {Scanner} from './scanner.js';
import {Sides, Token, tokensIn} from './tape.js';

/** How to read the arguments of a function, where those are expressions. */
export interface Callable {
  readonly usage: string;
  /** The tokens that follow each argument. */
  readonly after: readonly (readonly number[])[];
  /** Its last argument may be repeated. */
  readonly takesMore?: boolean;
  /** `ends` says where the tokens after each argument end on the tape. */
  readonly close?: (scanner: Scanner, ends: readonly number[]) => void;
}

/** A function whose value only a finished or a running program has. */
export interface Question {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Where it may be asked. */
  readonly where: string;
}

export const QUESTIONS: readonly Question[] = [
  {name: 'cycles', parameters: ['from', 'to'], where: 'in `print` and `assert`'},
  {name: 'stack', parameters: ['label'], where: 'in `print` and `assert`'},
  {name: 'byte', parameters: ['address'], where: 'in `expect`, and in the debugger'},
  {name: 'word', parameters: ['address'], where: 'in `expect`, and in the debugger'},
];

const asking = ({name, parameters}: Question, index: number): [string, Callable] => [
  name,
  {
    usage: `${name}(${parameters.join()})`,
    after: parameters.map((_, i) => (i === parameters.length - 1 ? [Token.Question, index] : [])),
  },
];

const applying = (operator: Operator, right?: number): number[] => [
  ...(right === undefined ? [] : [Token.Constant, right]),
  Token.Operator,
  operator,
];

const wave = (name: string, operator: Operator): Callable => ({
  usage: `${name}(step,steps,amplitude)`,
  after: [[], applying(Operator.Angle), applying(operator)],
});

const CALLS = [Token.Call, Token.Question, Token.Character];

const IF: Callable = {
  usage: 'if(condition,a,b)',
  after: [[Token.If, 0, 0, 0], [Token.Else, 0], [Token.EndIf]],
  close({tape: {cells}}, [first, second, end]) {
    // The next token will take its place.
    cells[end] = Token.End;
    const isCalling = [...tokensIn(cells, first)].some(([token]) => CALLS.includes(token));
    cells.set([end - first + 2, second - first, isCalling ? Sides.Calling : Sides.Arithmetic], first - 3);
    cells[second - 1] = end - 1 - second;
  },
};

// `hi` divides, because a linker cannot shift.
export const BUILT_IN: ReadonlyMap<string, Callable> = new Map([
  ['hi', {usage: 'hi(value)', after: [[...applying(Operator.And, 0xff00), ...applying(Operator.Divide, 0x100)]]}],
  ['lo', {usage: 'lo(value)', after: [applying(Operator.And, 0xff)]}],
  ['abs', {usage: 'abs(value)', after: [applying(Operator.Abs, 0)]}],
  ['min', {usage: 'min(a,b,...)', after: [[], applying(Operator.Min)], takesMore: true}],
  ['max', {usage: 'max(a,b,...)', after: [[], applying(Operator.Max)], takesMore: true}],
  ['sin', wave('sin', Operator.Sine)],
  ['cos', wave('cos', Operator.Cosine)],
  ['if', IF],
  ...QUESTIONS.map(asking),
]);

/** What is left of `strchar` once its text has been read. */
export const characterOf = (text: string): Callable => ({
  usage: 'strchar("text",index)',
  after: [[Token.Character, text.length, ...Buffer.from(text, 'latin1')]],
});

export const functionUsages = (): string[] => [
  ...[...BUILT_IN.values()].map(({usage}) => usage),
  'strlen("text")',
  characterOf('').usage,
  'defined(name)',
];

export const misplaced = ({name, where}: Pick<Question, 'name' | 'where'>, column: number): Fault =>
  new Fault('bad-expression', `\`${name}\` works only ${where}`, column);

export function notAFunction(name: string, {all}: UserFunctions, column: number): Fault {
  if (name.toLowerCase() === 'hex') {
    return misplaced({name: 'hex', where: 'as a whole item of `print`, or of the message of `assert`'}, column);
  }
  const builtIn = functionUsages().map((usage) => usage.slice(0, usage.indexOf('(')));
  return new Fault('bad-expression', `${quoted(name)} is not a function`, column).advise(
    (patience) =>
      didYouMean(
        name,
        patience.candidates(
          builtIn,
          all.flatMap((other) => (other.definedAt && other.name !== name ? other.name : [])),
        ),
      ) ?? `define it before this line, with \`function\`; built in are ${builtIn.join(', ')}`,
  );
}

export function requireArguments(callee: UserFunction, count: number, column: number): void {
  const wanted = callee.parameters.length;
  if (count === wanted || callee.code === undefined) return;
  const message = `${quoted(callee.usage)} takes ${counted(wanted, 'argument')}, not ${count}`;
  throw new Fault('bad-argument', message, column);
}

/** A call of a user's function, whose name is at `column`. */
export const callOf = (callee: UserFunction, column: number): Required<Callable> => ({
  usage: callee.definedAt ? callee.usage : `${callee.name}(...)`,
  after: [[]],
  takesMore: true,
  close({tape}, {length}) {
    requireArguments(callee, length, column);
    tape.pushPair(Token.Call, callee.id);
    tape.push(length);
  },
});

/** A function whose arguments are being read. */
export class OpenCall {
  private readonly ends: number[] = [];

  constructor(private readonly callable: Callable) {}

  /** At the end of an argument. Returns whether another follows. */
  passArgument(scanner: Scanner): boolean {
    const {after, takesMore, usage, close} = this.callable;
    for (const cell of after[Math.min(this.ends.length, after.length - 1)]) scanner.tape.push(cell);
    const needsMore = this.ends.push(scanner.tape.length) < after.length;
    if ((needsMore || takesMore) && scanner.take(Char.Comma)) {
      scanner.at = skipBlanks(scanner.text, scanner.at);
      return true;
    }
    if (needsMore || !scanner.take(Char.CloseParen)) {
      throw scanner.expected(needsMore ? '`,`' : '`)`', 'bad-expression').note(`write ${usage}`);
    }
    close?.(scanner, this.ends);
    return false;
  }
}
