import {Char, characterSet, DIGIT_VALUE, STARTS_NAME} from '../../core/text/characters.js';
import type {Scanner} from './scanner.js';
import {Form, heading} from './tape.js';

export const ENDS_EXPRESSION = characterSet('\n\t ,)];');

/**
 * The fast lane for what most operands are: a lone symbol, `$FF`, or `-12`. Reads up to `most` of
 * them, separated by commas, and returns whether that was all. If not, it stops in front of an
 * operand that the full grammar has to read.
 */
export function plainOperands(scanner: Scanner, most: number): boolean {
  if (!scanner.isPlain) return false;
  const {text, line, tape} = scanner;
  const {cells} = tape;
  const lineStart = line.start;
  let start = scanner.at;
  let out = tape.length;
  let left = most;
  for (;;) {
    let end = start;
    let code = text[end];
    let form = Form.Literal;
    let value = 0;
    if (STARTS_NAME[code] === 1) {
      const {names} = scanner.symbols;
      form = Form.LoneSymbol;
      value = names.internAt(text, start, line.scope, line.pragmas);
      code = text[(end = names.endOfName)];
    } else {
      const prefix = code;
      const base = prefix === Char.Dollar ? 16 : 10;
      if (prefix === Char.Dollar || prefix === Char.Minus) code = text[++end];
      let digit = DIGIT_VALUE[code];
      if (digit >= base) break;
      do value = (Math.imul(value, base) + digit) | 0;
      while ((digit = DIGIT_VALUE[(code = text[++end])]) < base);
      if (prefix === Char.Minus) value = -value | 0;
    }
    if (ENDS_EXPRESSION[code] === 0) break;
    cells[out] = heading(start - lineStart, form);
    cells[out + 1] = value;
    out += 2;
    if (--left === 0 || code !== Char.Comma) {
      left = 0;
      start = end;
      break;
    }
    start = end + 1;
  }
  scanner.at = start;
  line.operandCount += (out - tape.length) >> 1;
  tape.length = out;
  return left === 0;
}
