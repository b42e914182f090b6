import {Char, characterSet, DIGIT_VALUE, IS_LETTER} from '../language/characters.js';
import type {Scanner} from './scanner.js';
import {Token} from './tape.js';

export const ENDS_EXPRESSION = characterSet('\n\t ,)];');

/**
 * The fast lane for what most operands are: a lone symbol, `$FF`, or `-12`. Reads up to `most` of
 * them, separated by commas, and returns whether that was all. If not, it stops in front of an
 * operand that the full grammar has to read.
 */
export function plainOperands(scanner: Scanner, most: number): boolean {
  if (scanner.allowsBlanks) return false;
  const {text, line, tape} = scanner;
  const {cells} = tape;
  let start = scanner.at;
  let out = tape.length;
  let count = 0;
  let isAll = false;
  while (!isAll) {
    const first = text[start];
    let token = Token.Constant;
    let value = 0;
    let end = start;
    if (IS_LETTER[first]) {
      const {names} = scanner.symbols;
      token = Token.Symbol;
      value = names.internAt(text, start, line.scope, line.pragmas);
      end = names.endOfName;
    } else {
      const base = first === Char.Dollar ? 16 : 10;
      if (first === Char.Dollar || first === Char.Minus) end++;
      let digit = DIGIT_VALUE[text[end]];
      if (digit >= base) break;
      do value = (Math.imul(value, base) + digit) | 0;
      while ((digit = DIGIT_VALUE[text[++end]]) < base);
      if (first === Char.Minus) value = -value | 0;
    }
    const after = text[end];
    if (!ENDS_EXPRESSION[after]) break;
    cells[out] = start - line.start;
    cells[out + 1] = token;
    cells[out + 2] = value;
    cells[out + 3] = Token.End;
    out += 4;
    isAll = ++count === most || after !== Char.Comma;
    start = isAll ? end : end + 1;
  }
  scanner.at = start;
  tape.length = out;
  line.operandCount += count;
  return isAll;
}
