// The fast lane for most instructions: no operand, or one plain value as `#v`, `v`, `v,x` or `v,pcr`.
import {INDEX_REGISTER_SHIFT, Mode, Width} from '../../core/language/addressing.js';
import {mayBeCut} from '../../core/language/cut-operands.js';
import {type Instruction, NO_OPCODE} from '../../core/language/instructions.js';
import {type Line, LineFlag} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Char, LOWER_CASE} from '../../core/text/characters.js';
import {POINTERS} from './indexed.js';
import {isPlain, type PlainValues} from './plain-values.js';
import {heading, type Tape} from './tape.js';

/** By the letter of an index register: 1, with the register's bits of the postbyte. */
const POINTER_BITS = new Uint8Array(256);
for (const [name, register] of Object.entries(POINTERS)) {
  POINTER_BITS[name.charCodeAt(0)] = POINTER_BITS[name.toUpperCase().charCodeAt(0)] =
    (register << INDEX_REGISTER_SHIFT) | 1;
}

const spellsPcr = (text: Uint8Array, at: number): boolean =>
  LOWER_CASE[text[at]] === Char.LowerP &&
  LOWER_CASE[text[at + 1]] === Char.LowerC &&
  LOWER_CASE[text[at + 2]] === Char.LowerR;

/** Gives the line what the instruction's own syntax would. Returns false, with nothing on the tape, if it takes more. */
export function tokenizePlainly(line: Line, instruction: Instruction, values: PlainValues, tape: Tape): boolean {
  const {text, pragmas} = line;
  const {syntax} = instruction;
  if (!isPlain(line)) return false;
  if (syntax === 'inherent') {
    line.flags |= LineFlag.NoOperand;
    line.mode = Mode.Fixed;
    line.operandCount = 0;
    return true;
  }

  let start = line.operandStart;
  let mode = Mode.Address;
  let width = Width.Auto;
  if (syntax === 'branch') {
    mode = Mode.Branch;
    if (!(pragmas & Pragma.AutoBranchLength)) width = instruction.operandBytes === 1 ? Width.Byte : Width.Word;
  } else if (syntax === 'memory' && text[start] === Char.Hash && instruction.opcode !== NO_OPCODE) {
    mode = Mode.Immediate;
    start++;
  } else if (syntax !== 'memory' && syntax !== 'indexed') {
    return false;
  } else if (text[start + 1] === Char.Comma && (text[start] <= Char.Zero || text[start] > Char.Nine)) {
    // `a,x` names no symbol, and `0,x` keeps its offset.
    return false;
  }

  let end = values.read(line, start);
  if (end === start) return false;
  if (mode === Mode.Address && text[end] === Char.Comma) {
    const bits = POINTER_BITS[text[end + 1]];
    if (bits === 0 && !spellsPcr(text, end + 1)) return false;
    mode = bits === 0 ? Mode.Relative : Mode.Offset;
    line.postbyte = bits & ~1;
    end += bits === 0 ? 4 : 2;
  }
  const next = text[end];
  const isWhole = next === Char.LineEnd || next === Char.Tab || (next === Char.Space && !mayBeCut(text, end));
  if (!isWhole || (mode === Mode.Address && syntax === 'indexed')) return false;

  line.mode = mode;
  line.width = width;
  line.firstOperand = tape.length;
  line.operandCount = 1;
  tape.reserve(0);
  tape.pushPair(heading(start - line.start, values.form), values.value);
  return true;
}
