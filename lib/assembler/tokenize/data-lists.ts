import type {Step} from '../../core/language/definition.js';
import type {Line} from '../../core/language/line.js';
import {Char, digitValue} from '../../core/text/characters.js';
import {expressionList} from './operands.js';
import {ENDS_EXPRESSION, type Scanner} from './scanner.js';

/** What a list may hold with no closer look. */
interface Unit {
  readonly size: number;
  readonly min: number;
  readonly max: number;
}

/** The operands of `fcb` and its like. The numbers that the list starts with are packed, as the bytes they will be. */
export const dataList =
  (unit: Unit): Step<Scanner> =>
  (scanner, line) => {
    const {tape} = scanner;
    const from = tape.packedLength;
    tape.reservePacked((line.end - scanner.at + 1) * unit.size);
    const isWhole = scanner.isPlain && pack(scanner, line, unit);
    tape.pushPair(from, tape.packedLength);
    if (!isWhole) expressionList(scanner, line);
  };

/** Returns whether that was all of the list. If not, it stops in front of an operand that needs more. */
function pack(scanner: Scanner, line: Line, {size, min, max}: Unit): boolean {
  const {text, tape, values} = scanner;
  const {packed} = tape;
  let {at} = scanner;
  let out = tape.packedLength;
  let isWhole = false;
  while (!isWhole) {
    // Most tables are written `$12,$34`, and those digits need no loop.
    const high = size === 1 && text[at] === Char.Dollar ? digitValue(text[at + 1]) : 16;
    const low = high < 16 ? digitValue(text[at + 2]) : 16;
    if (low < 16 && text[at + 3] === Char.Comma) {
      packed[out++] = (high << 4) | low;
      at += 4;
      continue;
    }
    const end = values.number(text, at);
    const {value} = values;
    if (end === at || ENDS_EXPRESSION[text[end]] === 0 || value < min || value > max) break;
    for (let shift = 8 * size - 8; shift >= 0; shift -= 8) packed[out++] = value >> shift;
    isWhole = text[end] !== Char.Comma;
    at = isWhole ? end : end + 1;
  }
  line.operandCount = (out - tape.packedLength) / size;
  tape.packedLength = out;
  scanner.at = at;
  return isWhole;
}
