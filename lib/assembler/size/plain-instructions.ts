// The fast lane for the usual operands: numbers, and lone symbols that lie ahead. It gives what the sizing rule
// and `encode` would give, and leaves to them whatever needs an estimate, a note or advice.
import {Mode, Width} from '../../core/language/addressing.js';
import {opcodeSize} from '../../core/language/instructions.js';
import type {Line} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {add, subtract, type Value} from '../../core/values/sum.js';
import {isRelative, OFFSET_BITS, PC_OFFSET_BITS} from '../intermediate/encoding.js';
import * as fields from '../intermediate/fields.js';
import {instructionOf} from '../tokenize/instructions.js';
import {offsetWidth} from './late/widths.js';
import type {Sizer} from './sizer.js';

const NOT_PLAIN = Pragma.OperandSizeWarning | Pragma.NoIndex0ToNone;

/** Writes an opcode and the `size` bytes after it. */
export function putInstruction(sizer: Sizer, opcode: number, rest: number, size: number): void {
  const length = opcodeSize(opcode) + size;
  sizer.journal.put((opcode << (8 * size)) | rest, length);
  sizer.advance(length);
}

/** `isAhead` says that the operand is one symbol, not defined yet. Returns whether the lane took the line. */
export function placePlainly(sizer: Sizer, line: Line, operand: Value, isAhead: boolean): boolean {
  if (line.pragmas & NOT_PLAIN || line.notes !== undefined) return false;
  const {mode} = line;
  const takesLongForm = isAhead && (line.pragmas & Pragma.ForwardRefMax) !== 0;
  if (isRelative(mode)) return placeRelative(sizer, line, operand, takesLongForm);
  if (line.width !== Width.Auto) return false;
  if (mode === Mode.Address) return placeAddress(sizer, line, operand, takesLongForm);
  return mode === Mode.Offset && typeof operand === 'number' && placeOffset(sizer, line, operand);
}

function placeAddress(sizer: Sizer, line: Line, address: Value, takesLongForm: boolean): boolean {
  const {direct, extended} = instructionOf(line);
  if (typeof address === 'number') {
    if (address < 0 || address > 0xffff) return false;
    if (address >> 8 === sizer.directPage && !sizer.isObject) putInstruction(sizer, direct, address & 0xff, 1);
    else putInstruction(sizer, extended, address, 2);
    return true;
  }
  if (!takesLongForm && !sizer.isObject) return false;
  putWithField(sizer, extended, opcodeSize(extended), fields.WORD, address);
  return true;
}

function placeOffset(sizer: Sizer, line: Line, offset: number): boolean {
  const {indexed} = instructionOf(line);
  const {postbyte} = line;
  const width = offsetWidth(offset, offset, postbyte);
  if (offset === 0) return false;
  if (width === Width.Five) {
    putInstruction(sizer, indexed, postbyte | (offset & 0x1f), 1);
  } else if (width === Width.Byte) {
    putInstruction(sizer, indexed, ((postbyte | OFFSET_BITS[width]) << 8) | (offset & 0xff), 2);
  } else {
    putWithField(sizer, (indexed << 8) | postbyte | OFFSET_BITS[width], opcodeSize(indexed) + 1, fields.WORD, offset);
  }
  return true;
}

function placeRelative(sizer: Sizer, line: Line, target: Value, takesLongForm: boolean): boolean {
  const {here} = sizer.location;
  const {opcode, long, indexed} = instructionOf(line);
  const isBranch = line.mode === Mode.Branch;
  const shortHead = isBranch ? 1 : opcodeSize(indexed) + 1;
  let {width} = line;
  if (width === Width.Auto) {
    if (typeof here !== 'number' || (typeof target !== 'number' && !takesLongForm)) return false;
    width =
      typeof target === 'number' && fields.fitsByte((target - here - shortHead - 1) | 0) ? Width.Byte : Width.Word;
  }
  const isShort = width === Width.Byte;
  const head = isBranch ? (isShort ? opcode : long) : (indexed << 8) | line.postbyte | PC_OFFSET_BITS[width];
  const headSize = isBranch ? opcodeSize(head) : shortHead;
  const field = isShort ? (isBranch ? fields.SHORT_BRANCH : fields.BYTE_OFFSET) : fields.LOW_WORD;
  putWithField(sizer, head, headSize, field, subtract(target, add(here, headSize + field.size)));
  return true;
}

export function putWithField(sizer: Sizer, head: number, headSize: number, field: fields.Field, value: Value): void {
  const {journal} = sizer;
  journal.put(head, headSize);
  journal.field(field, value, sizer.operands.column);
  sizer.advance(headSize + field.size);
}
