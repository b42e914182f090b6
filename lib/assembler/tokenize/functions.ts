import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import {Char, skipBlanks} from '../../core/text/characters.js';
import {Operator} from '../../core/values/operators.js';
import type {Scanner} from './scanner.js';
import {Token} from './tape.js';

/** A function whose arguments are expressions. */
export interface BuiltIn {
  readonly usage: string;
  /** The tokens that follow each argument. */
  readonly after: readonly (readonly number[])[];
  /** Its last argument may be repeated. */
  readonly takesMore?: boolean;
}

const applying = (operator: Operator, right?: number): number[] => [
  ...(right === undefined ? [] : [Token.Constant, right]),
  Token.Operator,
  operator,
];

const wave = (name: string, operator: Operator): BuiltIn => ({
  usage: `${name}(step,steps,amplitude)`,
  after: [[], applying(Operator.Angle), applying(operator)],
});

// `hi` divides, because a linker cannot shift.
const FUNCTIONS = new Map<string, BuiltIn>([
  ['hi', {usage: 'hi(value)', after: [[...applying(Operator.And, 0xff00), ...applying(Operator.Divide, 0x100)]]}],
  ['lo', {usage: 'lo(value)', after: [applying(Operator.And, 0xff)]}],
  ['abs', {usage: 'abs(value)', after: [applying(Operator.Abs, 0)]}],
  ['min', {usage: 'min(a,b,...)', after: [[], applying(Operator.Min)], takesMore: true}],
  ['max', {usage: 'max(a,b,...)', after: [[], applying(Operator.Max)], takesMore: true}],
  ['sin', wave('sin', Operator.Sine)],
  ['cos', wave('cos', Operator.Cosine)],
  ['cycles', {usage: 'cycles(from,to)', after: [[], [Token.Cycles]]}],
]);

export const functionUsages = (): string[] => [
  ...[...FUNCTIONS.values()].map(({usage}) => usage),
  'strlen("text")',
  'defined(name)',
];

/** `name` is in lower case. */
export function functionNamed(name: string, scanner: Scanner, column: number): BuiltIn {
  const isMisplaced = name === 'hex' || (name === 'cycles' && !scanner.isInMessage);
  if (isMisplaced) {
    const where =
      name === 'hex' ? 'as a whole item of `print`, or of the message of `assert`' : 'in `print` and `assert`';
    throw new Fault('bad-expression', `\`${name}\` works only ${where}`, column);
  }
  const found = FUNCTIONS.get(name);
  if (found) return found;
  throw new Fault('bad-expression', `${quoted(name)} is not a function`, column).note(
    didYouMean(name, [...FUNCTIONS.keys(), 'strlen', 'defined']) ?? `the functions are ${functionUsages().join(', ')}`,
  );
}

/** A function whose arguments are being read. */
export class OpenCall {
  private count = 0;

  constructor(private readonly builtIn: BuiltIn) {}

  /** At the end of an argument. Returns whether another follows. */
  passArgument(scanner: Scanner): boolean {
    const {after, takesMore, usage} = this.builtIn;
    for (const cell of after[Math.min(this.count++, after.length - 1)]) scanner.tape.push(cell);
    if ((this.count < after.length || takesMore) && scanner.take(Char.Comma)) {
      scanner.at = skipBlanks(scanner.text, scanner.at);
      return true;
    }
    if (this.count >= after.length && scanner.take(Char.CloseParen)) return false;
    throw scanner.expected(this.count < after.length ? '`,`' : '`)`', 'bad-expression').note(`write ${usage}`);
  }
}
