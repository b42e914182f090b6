// A comment that starts with an operator is more of the operand only if the two, joined, make an operand.
import {asFault} from '../../core/diagnostics/fault.js';
import type {Step} from '../../core/language/definition.js';
import {Mode} from '../../core/language/addressing.js';
import {type Continuation, Line} from '../../core/language/line.js';
import {Trait} from '../../core/language/traits.js';
import {byteString, bytesOf} from '../../core/text/text.js';
import type {Scanner} from './scanner.js';

/** Whether the line would parse with `rest` put at the end of its operand. `scanner` must be a spare one. */
export function parsesJoined(line: Line, at: number, rest: string, scanner: Scanner): boolean {
  const text = bytesOf(`${byteString(line.text, line.start, at)}${rest}\n`);
  const joined = Object.assign(new Line(), line, {faults: undefined, notes: undefined});
  joined.pointAt(text, 0, text.length - 1);
  joined.operandStart -= line.start;
  try {
    scanner.tape.clear();
    scanner.begin(joined);
    (line.operation.parse as Step<Scanner>)(scanner, joined);
    return scanner.at === joined.end;
  } catch (thrown) {
    asFault(thrown);
    return false;
  }
}

const TAKES_A_BYTE = ['setdp', 'os9'];

function sizeOfValue({mode, operation: {instruction, name, traits, unit}}: Line): number {
  if (instruction && mode === Mode.Immediate) return instruction.operandBytes;
  return traits & Trait.ListsValues || TAKES_A_BYTE.includes(name) ? unit : 2;
}

/** The value that the operand ends with, and what `rest` would make of it. Undefined if that only adds values. */
export function continuationOf(line: Line, at: number, rest: string): Continuation | undefined {
  if (rest.startsWith(',')) return undefined;
  const cut = (byteString(line.text, line.operandStart, at).split(',').pop() as string).replace(/^[#<>[]+/, '');
  return {cut, rest: rest.split(/[,\]]/)[0], bytes: sizeOfValue(line)};
}
