import {Role} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, DIGIT_VALUE, IN_SYMBOL, IS_LETTER, isDigit} from '../../core/text/characters.js';
import {byteString} from '../../core/text/text.js';
import {type BuiltIn, functionNamed} from './functions.js';
import {characterConstant, plainNumber, prefixedNumber} from './numbers.js';
import type {Scanner} from './scanner.js';
import {readString} from './strings.js';
import {Token} from './tape.js';

/** Reads a number, a symbol or an address onto the tape. Of a function with expressions, it reads only `name(`. */
export function simpleTerm(scanner: Scanner): BuiltIn | void {
  const {text, at, tape} = scanner;
  const first = text[at];
  if (first === Char.Dollar) return tape.pushPair(Token.Constant, prefixedNumber(scanner, 16));
  if (IS_LETTER[first]) {
    let end = at;
    while (IN_SYMBOL[text[end]]) end++;
    return text[end] === Char.OpenParen ? call(scanner, end) : symbol(scanner, Token.Symbol, end);
  }
  if (isDigit(first)) {
    return isNumericLocal(text, at) ? symbol(scanner) : tape.pushPair(Token.Constant, plainNumber(scanner));
  }
  const read = BY_PUNCTUATION[first] ?? (IN_SYMBOL[first] ? symbol : undefined);
  if (!read) throw scanner.expected('a value', 'bad-expression');
  read(scanner);
}

const constant = (read: (scanner: Scanner) => number) => (scanner: Scanner) =>
  scanner.tape.pushPair(Token.Constant, read(scanner));

const octal = constant((scanner) => prefixedNumber(scanner, 8));

const BY_PUNCTUATION: Readonly<Partial<Record<number, (scanner: Scanner) => void>>> = {
  [Char.Percent]: constant((scanner) => prefixedNumber(scanner, 2)),
  [Char.Ampersand]: constant((scanner) => prefixedNumber(scanner, 10)),
  [Char.At]: (scanner) => (DIGIT_VALUE[scanner.text[scanner.at + 1]] < 8 ? octal(scanner) : symbol(scanner)),
  [Char.DoubleQuote]: constant((scanner) => characterConstant(scanner, 2)),
  [Char.Quote]: constant((scanner) => {
    const takesPair = scanner.valueBytes === 2 && scanner.line.pragmas & Pragma.M80Extensions;
    return characterConstant(scanner, takesPair ? 2 : 1);
  }),
  [Char.Star]: (scanner) => address(scanner, Token.Here),
  [Char.Dot](scanner) {
    const second = scanner.text[scanner.at + 1];
    return IS_LETTER[second] || isDigit(second) ? symbol(scanner) : address(scanner, Token.DataAddress);
  },
  [Char.Less]: (scanner) => branchPoint(scanner, scanner.line.pointBefore),
  [Char.Greater]: (scanner) => branchPoint(scanner, scanner.line.pointAfter),
};

function address(scanner: Scanner, token: Token): void {
  scanner.at++;
  scanner.tape.push(token);
}

function branchPoint(scanner: Scanner, point: number): void {
  const {line, at} = scanner;
  const meant = scanner.symbols.branchPoint(line.markAt(at) ?? point);
  line.note(Role.Use, at, ++scanner.at, meant);
  scanner.tape.pushPair(Token.Symbol, meant);
}

/** The functions whose argument is no expression. */
const OF_TEXT: Readonly<Partial<Record<string, (scanner: Scanner) => void>>> = {
  strlen(scanner) {
    if (scanner.next !== Char.DoubleQuote) throw scanner.expected('a string in double quotes', 'bad-expression');
    scanner.tape.pushPair(Token.Constant, readString(scanner).length);
  },
  defined(scanner) {
    if (!IN_SYMBOL[scanner.next]) throw scanner.expected('the name of a symbol', 'bad-expression');
    symbol(scanner, Token.Defined);
  },
};

/** The name ends at `end`. */
function call(scanner: Scanner, end: number): BuiltIn | void {
  const name = byteString(scanner.text, scanner.at, end).toLowerCase();
  const read = Object.hasOwn(OF_TEXT, name) ? OF_TEXT[name] : undefined;
  const builtIn = read ? undefined : functionNamed(name, scanner, scanner.column);
  scanner.at = end + 1;
  if (!read) return builtIn;
  scanner.skipAllowedBlanks();
  read(scanner);
  scanner.skipAllowedBlanks();
  scanner.expect(Char.CloseParen, 'bad-expression');
}

/** `1$` and its like. */
function isNumericLocal(text: Uint8Array, start: number): boolean {
  let at = start + 1;
  while (IN_SYMBOL[text[at]] && text[at] !== Char.Dollar) at++;
  return text[at] === Char.Dollar;
}

function symbol(scanner: Scanner, token = Token.Symbol, end = scanner.at): void {
  const {text, line, at: start} = scanner;
  while (IN_SYMBOL[text[end]]) end++;
  scanner.at = end;
  if (text[end] === Char.OpenBrace) {
    // `sizeof{name}` is one symbol.
    while (scanner.next !== Char.CloseBrace && scanner.next !== Char.LineEnd) scanner.at++;
    scanner.expect(Char.CloseBrace, 'bad-expression');
  }
  const named = scanner.symbols.names.intern(text, start, scanner.at, line.scopeOf(start, scanner.at), line.pragmas);
  if (line.notes !== undefined) line.note(Role.Use, start, scanner.at, named);
  scanner.tape.pushPair(token, named);
}
