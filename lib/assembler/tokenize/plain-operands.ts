import {Char, characterSet} from '../../core/text/characters.js';
import type {Scanner} from './scanner.js';
import {heading} from './tape.js';

export const ENDS_EXPRESSION = characterSet('\n\t ,)];');

/**
 * The fast lane. Reads up to `most` plain values, separated by commas, and returns whether that was all. If not, it stops in front of an
 * operand that the full grammar has to read.
 */
export function plainOperands(scanner: Scanner, most: number): boolean {
  if (!scanner.isPlain) return false;
  const {text, line, tape, values} = scanner;
  for (let left = most; ; scanner.at++) {
    const start = scanner.at;
    const end = values.read(line, start);
    const next = text[end];
    if (end === start || ENDS_EXPRESSION[next] === 0) return false;
    tape.pushPair(heading(start - line.start, values.form), values.value);
    line.operandCount++;
    scanner.at = end;
    if (--left === 0 || next !== Char.Comma) return true;
  }
}
