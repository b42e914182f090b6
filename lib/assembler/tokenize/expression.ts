import {Fault} from '../../core/diagnostics/fault.js';
import {Role} from '../../core/language/line.js';
import {Char, characterSet} from '../../core/text/characters.js';
import {grouped} from '../../core/text/text.js';
import {Operator} from '../../core/values/operators.js';
import {MAX_NESTING} from '../settings.js';
import {OpenCall} from './functions.js';
import {ENDS_EXPRESSION, type Scanner} from './scanner.js';
import {Form, heading, Token} from './tape.js';
import {simpleTerm} from './terms.js';

/** How tightly operators bind, loosest first. */
const enum Rank {
  None,
  LogicalOr,
  LogicalAnd,
  Comparison,
  Paste,
  Or,
  And,
  LegacyComparison,
  Sum,
  Product,
  Unary,
}

interface Infix {
  /** The second character of its spelling, or 0. */
  readonly second: number;
  readonly operator: Operator;
  readonly rank: Rank;
}

const SPELLINGS: readonly (readonly [Rank, Record<string, Operator>])[] = [
  [Rank.Product, {'*': Operator.Multiply, '/': Operator.Divide, '\\': Operator.Divide, '%': Operator.Modulo}],
  [Rank.Product, {'<<': Operator.ShiftLeft, '>>': Operator.ShiftRight}],
  [Rank.Sum, {'+': Operator.Add, '-': Operator.Subtract}],
  [Rank.And, {'&': Operator.And}],
  [Rank.Or, {'|': Operator.Or, '!': Operator.Or, '^': Operator.Xor}],
  [Rank.Paste, {'::': Operator.Paste}],
  [Rank.Comparison, {'==': Operator.Equal, '<>': Operator.NotEqual, '!=': Operator.NotEqual}],
  [
    Rank.Comparison,
    {'<': Operator.Less, '<=': Operator.LessOrEqual, '>': Operator.Greater, '>=': Operator.GreaterOrEqual},
  ],
  [Rank.LogicalAnd, {'&&': Operator.LogicalAnd}],
  [Rank.LogicalOr, {'||': Operator.LogicalOr}],
];

/** By first character, the longer spellings first. */
let infixes: Infix[][] | undefined;

function infixTable(): Infix[][] {
  const table: Infix[][] = [];
  for (const [rank, operators] of SPELLINGS) {
    for (const [spelling, operator] of Object.entries(operators)) {
      const row = (table[spelling.charCodeAt(0)] ??= []);
      if (spelling.length === 2) row.unshift({second: spelling.charCodeAt(1), operator, rank});
      else row.push({second: 0, operator, rank});
    }
  }
  return table;
}

const LEGACY_RANKS: Readonly<Partial<Record<Rank, Rank>>> = {
  [Rank.And]: Rank.Or,
  [Rank.LogicalAnd]: Rank.LogicalOr,
  [Rank.Comparison]: Rank.LegacyComparison,
};

/** The pairs of ranks whose order changed after lwasm 4.24, as sets of bits. */
const REORDERED = [
  (1 << Rank.And) | (1 << Rank.Or),
  (1 << Rank.LogicalAnd) | (1 << Rank.LogicalOr),
  (1 << Rank.Comparison) | (1 << Rank.And),
  (1 << Rank.Comparison) | (1 << Rank.Or),
];

const OPENS_TERM = characterSet('(+-^~!');

/** Reads expressions separated by commas, until the line has `most` operands. */
export function expressionsUpTo(scanner: Scanner, most: number): void {
  do expression(scanner);
  while (scanner.line.operandCount !== most && scanner.take(Char.Comma));
}

/** Reads one expression onto the tape, as the line's next operand. */
export function expression(scanner: Scanner): void {
  const {tape} = scanner;
  scanner.skipAllowedBlanks();
  const start = scanner.at;
  const {column} = scanner;
  const {length} = tape;
  tape.push(heading(column, Form.Postfix));
  if (scanner.next === Char.Star && scanner.isPlain && ENDS_EXPRESSION[scanner.text[start + 1]] === 1) {
    // Compilers write most labels as `equ *`.
    tape.pushPair(Token.Here, Token.End);
    scanner.at++;
    scanner.line.operandCount++;
    return;
  }
  const ranks = operation(scanner, false);
  if ((ranks & (ranks - 1)) !== 0 && REORDERED.some((pair) => (ranks & pair) === pair)) {
    scanner.at = start;
    const {notes} = scanner.line;
    scanner.line.notes = undefined;
    tape.push(Token.Legacy);
    operation(scanner, true);
    scanner.line.notes = notes;
  }
  if (tape.length === length + 3 && tape.cells[length + 1] === Token.Constant) {
    tape.length = length;
    tape.pushPair(heading(column, Form.Literal), tape.cells[length + 2]);
  } else {
    tape.push(Token.End);
  }
  scanner.line.operandCount++;
}

/** Adds an operand that the source gives in some other way. */
export function constantOperand(scanner: Scanner, value: number): void {
  scanner.tape.pushPair(heading(scanner.line.operandColumn, Form.Literal), value);
  scanner.line.operandCount++;
}

// Operators that wait for their right side, and open parentheses, live on this stack and not on
// JavaScript's. An entry is a rank and an operator; between expressions its contents mean nothing.
const waiting: number[] = [];
/** In place of an open parenthesis, for that of a function. */
const CALL = 0;

/** lwasm lacks `<=`, `>=` and `!=`. It can say the first two as the opposite comparison, with `==0` behind. */
const OPPOSITES: Readonly<Partial<Record<Operator, string>>> = {
  [Operator.LessOrEqual]: '>',
  [Operator.GreaterOrEqual]: '<',
};

function noteRespelling({line, at}: Scanner, operator: Operator): void {
  const text = operator === Operator.NotEqual ? '<>' : OPPOSITES[operator];
  if (text) line.note(Role.Respelling, at, at + 2, 0, text);
}

/** Reads terms and operators into postfix order. Returns the ranks that it met, as bits; none if it has a call, as lwasm's cannot. */
function operation(scanner: Scanner, isLegacy: boolean): number {
  let ranks = 0;
  let height = 0;
  let nesting = 0;
  let calls: OpenCall[] | undefined;
  const {valueBytes} = scanner;
  terms: for (;;) {
    for (scanner.skipAllowedBlanks(); OPENS_TERM[scanner.next]; scanner.skipAllowedBlanks()) {
      if (++nesting > MAX_NESTING) throw nestsTooDeep(scanner);
      waiting[height++] = scanner.next === Char.OpenParen ? Rank.None : Rank.Unary;
      waiting[height++] = scanner.text[scanner.at++];
    }
    const callable = simpleTerm(scanner);
    if (callable) {
      if (++nesting > MAX_NESTING) throw nestsTooDeep(scanner);
      (calls ??= []).push(new OpenCall(callable));
      waiting[height++] = Rank.None;
      waiting[height++] = CALL;
      // An argument has all its bits, whatever the size of the result.
      scanner.valueBytes = 0;
      continue;
    }

    let infix: Infix | undefined;
    let rank: Rank;
    for (;;) {
      scanner.skipAllowedBlanks();
      infix = ENDS_EXPRESSION[scanner.next] || scanner.atWordEnd ? undefined : infixAt(scanner);
      rank = infix === undefined ? Rank.LogicalOr : ((isLegacy ? LEGACY_RANKS[infix.rank] : undefined) ?? infix.rank);
      for (; height > 0 && waiting[height - 2] >= rank; height -= 2) {
        if (waiting[height - 2] === Rank.Unary) nesting--;
        apply(scanner, waiting[height - 2], waiting[height - 1]);
      }
      if (infix !== undefined) break;
      if (height === 0) return calls === undefined ? ranks : 0;
      if (calls === undefined || waiting[height - 1] !== CALL) scanner.expect(Char.CloseParen, 'bad-expression');
      else if (calls[calls.length - 1].passArgument(scanner)) continue terms;
      else if (calls.pop() && calls.length === 0) scanner.valueBytes = valueBytes;
      height -= 2;
      nesting--;
    }
    if (scanner.line.notes !== undefined) noteRespelling(scanner, infix.operator);
    scanner.at += infix.second === 0 ? 1 : 2;
    ranks |= 1 << rank;
    waiting[height++] = rank;
    waiting[height++] = infix.operator;
  }
}

function infixAt(scanner: Scanner): Infix {
  const second = scanner.text[scanner.at + 1];
  for (const infix of (infixes ??= infixTable())[scanner.next] ?? []) {
    if (infix.second === 0 || infix.second === second) return infix;
  }
  throw scanner.expected('an operator', 'bad-expression');
}

/** `what` is an operator or, at the unary rank, the character that was written. */
function apply({tape, valueBytes, line, at}: Scanner, rank: Rank, what: number): void {
  if (rank === Rank.Comparison && OPPOSITES[what as Operator]) line.note(Role.Respelling, at, at, 0, '==0');
  if (rank !== Rank.Unary) return tape.pushPair(Token.Operator, what);
  if (what === Char.Plus) return;
  tape.pushPair(Token.Constant, what === Char.Minus ? -1 : 0);
  tape.pushPair(Token.Operator, what === Char.Minus ? Operator.Multiply : Operator.Complement);
  if (what === Char.Minus || valueBytes !== 1) return;
  tape.pushPair(Token.Constant, 0xff);
  tape.pushPair(Token.Operator, Operator.And);
}

const nestsTooDeep = (scanner: Scanner): Fault =>
  new Fault('limit', `the expression nests deeper than the limit of ${grouped(MAX_NESTING)}`, scanner.column);
