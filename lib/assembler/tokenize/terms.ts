import {LineFlag} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, DIGIT_VALUE, IN_SYMBOL, IS_LETTER, isDigit} from '../../core/text/characters.js';
import {characterConstant, plainNumber, prefixedNumber} from './numbers.js';
import type {Scanner} from './scanner.js';
import {Token} from './tape.js';

/** Reads a number, a symbol or an address onto the tape. */
export function simpleTerm(scanner: Scanner): void {
  const {text, at, tape} = scanner;
  const first = text[at];
  if (first === Char.Dollar) return tape.pushPair(Token.Constant, prefixedNumber(scanner, 16));
  if (IS_LETTER[first]) return symbol(scanner);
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
  [Char.Less]: (scanner) => branchPoint(scanner, -1),
  [Char.Greater]: (scanner) => branchPoint(scanner, scanner.line.flags & LineFlag.BranchPoint ? 1 : 0),
};

function address(scanner: Scanner, token: Token): void {
  scanner.at++;
  scanner.tape.push(token);
}

function branchPoint(scanner: Scanner, distance: number): void {
  scanner.at++;
  scanner.tape.pushPair(Token.Symbol, scanner.symbols.branchPoint(scanner.branchPoints + distance));
}

/** `1$` and its like. */
function isNumericLocal(text: Uint8Array, start: number): boolean {
  let at = start + 1;
  while (IN_SYMBOL[text[at]] && text[at] !== Char.Dollar) at++;
  return text[at] === Char.Dollar;
}

function symbol(scanner: Scanner): void {
  const {text, line, at: start} = scanner;
  let end = start;
  while (IN_SYMBOL[text[end]]) end++;
  scanner.at = end;
  if (text[end] === Char.OpenBrace) {
    // `sizeof{name}` is one symbol.
    while (scanner.next !== Char.CloseBrace && scanner.next !== Char.LineEnd) scanner.at++;
    scanner.expect(Char.CloseBrace, 'bad-expression');
  }
  scanner.tape.pushPair(Token.Symbol, scanner.symbols.names.intern(text, start, scanner.at, line.scope, line.pragmas));
}
