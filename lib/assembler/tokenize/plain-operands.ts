// The fast lane for what most operands are: a lone symbol, `$FF`, or `-12`.
import {Char, characterSet, DIGIT_VALUE, STARTS_NAME} from '../../core/text/characters.js';
import type {Scanner} from './scanner.js';
import {Form, heading} from './tape.js';

export const ENDS_EXPRESSION = characterSet('\n\t ,)];');

/** Reads one such operand. If the full grammar has to read it, returns false and stays in front of it. */
export function plainOperand(scanner: Scanner): boolean {
  if (!scanner.isPlain) return false;
  const {text, line, at: start} = scanner;
  if (STARTS_NAME[text[start]] === 0) return plainNumbers(scanner, 1);
  const {names} = scanner.symbols;
  const symbol = names.internAt(text, start, line.scope, line.pragmas);
  if (ENDS_EXPRESSION[text[names.endOfName]] === 0) return false;
  scanner.tape.pushPair(heading(start - line.start, Form.LoneSymbol), symbol);
  scanner.at = names.endOfName;
  line.operandCount++;
  return true;
}

/**
 * Reads up to `most` numbers, separated by commas, and returns whether that was all. If not, it stops in front of
 * an operand of another kind.
 */
export function plainNumbers(scanner: Scanner, most: number): boolean {
  const {text, line, tape} = scanner;
  const {cells} = tape;
  // V8 takes a table for a constant only if it is fetched outside the loop.
  const digits = DIGIT_VALUE;
  const ends = ENDS_EXPRESSION;
  const last = tape.length + 2 * most;
  const lineStart = line.start;
  let start = scanner.at;
  let out = tape.length;
  let isDone = false;
  while (!isDone) {
    const prefix = text[start];
    const base = prefix === Char.Dollar ? 16 : 10;
    let end = prefix === Char.Dollar || prefix === Char.Minus ? start + 1 : start;
    let value = digits[text[end]];
    if (value >= base) break;
    let code = text[++end];
    for (let digit = digits[code]; digit < base; digit = digits[(code = text[++end])]) {
      value = (Math.imul(value, base) + digit) | 0;
    }
    if (ends[code] === 0) break;
    cells[out++] = heading(start - lineStart, Form.Literal);
    cells[out++] = prefix === Char.Minus ? -value | 0 : value;
    isDone = code !== Char.Comma || out === last;
    start = isDone ? end : end + 1;
  }
  scanner.at = start;
  line.operandCount += (out - tape.length) >> 1;
  tape.length = out;
  return isDone;
}
