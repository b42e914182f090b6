// A comment that starts with an operator is more of the operand only if the two, joined, make an operand.
import {asFault} from '../../core/diagnostics/fault.js';
import type {Step} from '../../core/language/definition.js';
import {Mode} from '../../core/language/addressing.js';
import {type Continuation, Line} from '../../core/language/line.js';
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

const BYTES_BY_DIRECTIVE: Readonly<Partial<Record<string, number>>> = {
  ...{fcb: 1, '.db': 1, '.byte': 1, setdp: 1, os9: 1},
  ...{fqb: 4, '.quad': 4, '.4byte': 4},
};

/** The value that the operand ends with, and what `rest` would make of it. Undefined if that only adds values. */
export function continuationOf(line: Line, at: number, rest: string): Continuation | undefined {
  if (rest.startsWith(',')) return undefined;
  const {instruction, name} = line.operation;
  const cut = (byteString(line.text, line.operandStart, at).split(',').pop() as string).replace(/^[#<>[]+/, '');
  const bytes = line.mode === Mode.Immediate ? instruction?.operandBytes : undefined;
  return {cut, rest: rest.split(/[,\]]/)[0], bytes: bytes ?? BYTES_BY_DIRECTIVE[name] ?? 2};
}
