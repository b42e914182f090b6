import {Fault} from '../../core/diagnostics/fault.js';
import {wordAt} from '../../core/language/operand-end.js';
import {Char, DIGIT_VALUE, IN_SYMBOL, LOWER_CASE} from '../../core/text/characters.js';
import {ENDS_EXPRESSION, type Scanner} from './scanner.js';

const SUFFIX_BASES = new Uint8Array(256);
for (const [suffix, base] of Object.entries({h: 16, q: 8, o: 8})) SUFFIX_BASES[suffix.charCodeAt(0)] = base;

/** Reads as many digits as the base has, wrapping at 32 bits. */
function digits(scanner: Scanner, from: number, base: number): number {
  const {text} = scanner;
  let value = 0;
  let at = from;
  for (let digit = DIGIT_VALUE[text[at]]; digit < base; digit = DIGIT_VALUE[text[++at]]) {
    value = (Math.imul(value, base) + digit) | 0;
  }
  scanner.at = at;
  return value;
}

function notANumber(scanner: Scanner, start: number): Fault {
  return new Fault(
    'bad-expression',
    `${wordAt(scanner.text, start)} does not start with a valid number`,
    start - scanner.line.start,
  ).note(
    /^`\d[bf]`$/i.test(wordAt(scanner.text, start))
      ? 'there are no numeric labels, for digits at the start of a line are a line number; write `1$`, or `!` with `<` and `>`'
      : 'hexadecimal is $FF, 0xFF or 0FFh; binary is %101 or 101b; octal is @17 or 17q',
  );
}

/** `$FF`, `%101`, `@17` or `&10`. A minus sign may follow the prefix. */
export function prefixedNumber(scanner: Scanner, base: number): number {
  const start = scanner.at;
  const isNegative = scanner.text[start + 1] === Char.Minus;
  const from = start + (isNegative ? 2 : 1);
  const value = digits(scanner, from, base);
  if (scanner.at === from) throw notANumber(scanner, start);
  return isNegative ? -value | 0 : value;
}

/** A number that starts with a digit: `10`, `0x1F`, `0b101`, `1Fh`, `17q` or `101b`. */
export function plainNumber(scanner: Scanner): number {
  const {text, at: start} = scanner;
  const decimal = digits(scanner, start, 10);
  const afterDecimal = LOWER_CASE[scanner.next];
  if (DIGIT_VALUE[afterDecimal] === 16 && SUFFIX_BASES[afterDecimal] === 0 && afterDecimal !== Char.LowerX) {
    return decimal;
  }

  const isPrefix = scanner.at === start + 1 && decimal === 0;
  digits(scanner, start, 16);
  const end = scanner.at;
  const suffixBase = SUFFIX_BASES[LOWER_CASE[text[end]]];
  if (suffixBase !== 0) return between(scanner, start, start, end, suffixBase, end + 1);
  if (isPrefix && afterDecimal === Char.LowerX && DIGIT_VALUE[text[start + 2]] < 16) {
    return digits(scanner, start + 2, 16);
  }
  if (isPrefix && afterDecimal === Char.LowerB) return between(scanner, start, start + 2, end, 2, end);
  if (LOWER_CASE[text[end - 1]] === Char.LowerB) return between(scanner, start, start, end - 1, 2, end);
  throw notANumber(scanner, start);
}

/** The digits in [from, to) of a number that stands in [start, end). */
function between(scanner: Scanner, start: number, from: number, to: number, base: number, end: number): number {
  const value = digits(scanner, from, base);
  if (scanner.at !== to) throw notANumber(scanner, start);
  scanner.at = end;
  return value;
}

const BYTE_LISTS = new Set(['fcb', '.db', '.byte']);

/** `'A` or `"AB`. The closing quote may be left out. */
export function characterConstant(scanner: Scanner, length: number): number {
  const {column, line} = scanner;
  const opening = scanner.text[scanner.at++];
  let value = 0;
  for (let i = 0; i < length; i++, scanner.at++) {
    if (scanner.next === Char.LineEnd) {
      throw scanner.expected(length === 1 ? 'a character' : 'two characters', 'bad-expression');
    }
    value = (value << 8) | scanner.next;
  }
  if (!scanner.take(opening) && length === 2 && opening === Char.Quote) scanner.take(Char.DoubleQuote);
  if (opening === Char.DoubleQuote && IN_SYMBOL[scanner.next]) {
    throw new Fault('bad-expression', 'in an expression, `"` takes only two characters', column).note(
      '`fcc` takes a string',
    );
  }
  const isWholeOperand =
    ENDS_EXPRESSION[scanner.next] === 1 &&
    scanner.next !== Char.CloseParen &&
    ', \t'.includes(String.fromCharCode(scanner.text[line.start + column - 1]));
  if (opening === Char.DoubleQuote && isWholeOperand && BYTE_LISTS.has(line.operation.name)) {
    const message = `\`"\` takes two characters, and of those \`${line.operation.name}\` keeps only the second`;
    line.warn(new Fault('string-in-fcb', message, column).note("use `fcc` for a string, and `'A` for one character"));
  }
  return value;
}
