import {Role} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, DIGIT_VALUE, IN_SYMBOL, IS_LETTER, isDigit, STARTS_NAME} from '../../core/text/characters.js';
import type {Callable} from './functions.js';
import {namedTerm, type TermReader} from './named-terms.js';
import {characterConstant, plainNumber, prefixedNumber} from './numbers.js';
import type {Scanner} from './scanner.js';
import {Token} from './tape.js';

/** Reads a number, a symbol or an address onto the tape. Of a function with expressions, it reads only `name(`. */
export function simpleTerm(scanner: Scanner): Callable | void {
  const {text, at, tape} = scanner;
  const first = text[at];
  if (first === Char.Dollar) return tape.pushPair(Token.Constant, prefixedNumber(scanner, 16));
  if (STARTS_NAME[first]) return namedTerm(scanner);
  if (isDigit(first)) {
    return isNumericLocal(text, at) ? namedTerm(scanner) : tape.pushPair(Token.Constant, plainNumber(scanner));
  }
  const read = BY_PUNCTUATION[first] ?? (IN_SYMBOL[first] ? namedTerm : undefined);
  if (!read) throw scanner.expected('a value', 'bad-expression');
  return read(scanner);
}

const constant = (read: (scanner: Scanner) => number) => (scanner: Scanner) =>
  scanner.tape.pushPair(Token.Constant, read(scanner));

const octal = constant((scanner) => prefixedNumber(scanner, 8));

const BY_PUNCTUATION: Readonly<Partial<Record<number, TermReader>>> = {
  [Char.Percent]: constant((scanner) => prefixedNumber(scanner, 2)),
  [Char.Ampersand]: constant((scanner) => prefixedNumber(scanner, 10)),
  [Char.At]: (scanner) => (DIGIT_VALUE[scanner.text[scanner.at + 1]] < 8 ? octal(scanner) : namedTerm(scanner)),
  [Char.DoubleQuote]: constant((scanner) => characterConstant(scanner, 2)),
  [Char.Quote]: constant((scanner) => {
    const takesPair = scanner.valueBytes === 2 && scanner.line.pragmas & Pragma.M80Extensions;
    return characterConstant(scanner, takesPair ? 2 : 1);
  }),
  [Char.Star]: (scanner) => address(scanner, Token.Here),
  [Char.Dot](scanner) {
    const second = scanner.text[scanner.at + 1];
    return IS_LETTER[second] || isDigit(second) ? namedTerm(scanner) : address(scanner, Token.DataAddress);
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

/** `1$` and its like. */
function isNumericLocal(text: Uint8Array, start: number): boolean {
  let at = start + 1;
  while (IN_SYMBOL[text[at]] && text[at] !== Char.Dollar) at++;
  return text[at] === Char.Dollar;
}
