// How an instruction with an address, offset or branch target becomes bytes. Both passes use this.
import {INDIRECT_BIT, Mode, Width} from '../../core/language/addressing.js';
import {type Instruction, INSTRUCTIONS, opcodeSize} from '../../core/language/instructions.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Operator} from '../../core/values/operators.js';
import type {Resolver} from '../../core/values/resolver.js';
import {add, subtract, type Value} from '../../core/values/sum.js';
import type {Sink} from './fields.js';
import * as fields from './fields.js';

/** One use of an instruction. A single object is filled in again and again. */
export class InstructionUse {
  instruction: Instruction = INSTRUCTIONS[0];
  mode: Mode = Mode.Fixed;
  /** The register and indirect bits, or, in `Mode.Postbyte`, all of it. */
  postbyte = 0;
  pragmas = 0;
  directPage = 0;
  isForced = false;
  column = 0;
  /** The address, offset or target. */
  operand: Value = 0;
  /** Where the instruction starts, if its bytes or a warning can depend on that. */
  address: Value = 0;
  /** The first operand of `aim` and its like. */
  mask: Value | undefined = undefined;
}

function byWidth(none: number, byte: number, word: number): Uint8Array {
  const table = new Uint8Array(Width.Word + 1);
  [table[Width.None], table[Width.Byte], table[Width.Word]] = [none, byte, word];
  return table;
}

/** What a postbyte says of the offset that follows it. */
export const OFFSET_BITS = byWidth(0x84, 0x88, 0x89);
export const PC_OFFSET_BITS = byWidth(0x8d, 0x8c, 0x8d);
const OPERAND_BYTES = byWidth(0, 1, 2);

function opcodeFor({instruction, mode}: InstructionUse, width: Width): number {
  if (mode === Mode.Branch) return width === Width.Byte ? instruction.opcode : instruction.long;
  if (mode === Mode.Address) return width === Width.Byte ? instruction.direct : instruction.extended;
  return instruction.indexed;
}

export function sizeOf(use: InstructionUse, width: Width, opcode = opcodeFor(use, width)): number {
  const postbytes = use.mode === Mode.Branch || use.mode === Mode.Address ? 0 : 1;
  return opcodeSize(opcode) + (use.mask === undefined ? 0 : 1) + postbytes + OPERAND_BYTES[width];
}

export function writeOpcode(sink: Sink, opcode: number): void {
  sink.put(opcode, opcodeSize(opcode));
}

/** Returns the instruction's size. */
export function encode(sink: Sink, use: InstructionUse, width: Width, resolver: Resolver): number {
  const {mode, column} = use;
  const opcode = opcodeFor(use, width);
  const size = sizeOf(use, width, opcode);
  writeOpcode(sink, opcode);
  if (use.mask !== undefined) sink.field(fields.CONSTANT_BYTE, use.mask, column);
  if (mode === Mode.Postbyte) {
    sink.put(use.postbyte, 1);
  } else if (mode === Mode.Address) {
    encodeAddress(sink, use, width, size);
  } else if (width === Width.Five) {
    encodeFiveBits(sink, use, resolver);
  } else {
    if (mode !== Mode.Branch) sink.put(postbyteFor(use, width), 1);
    if (width !== Width.None) {
      sink.field(offsetField(use, width), isRelative(mode) ? distance(use, size) : use.operand, column);
    }
  }
  return size;
}

export const isRelative = (mode: Mode): boolean => mode === Mode.Relative || mode === Mode.Branch;

const distance = (use: InstructionUse, size: number): Value => subtract(use.operand, add(use.address, size));

const advises = (use: InstructionUse): boolean => (use.pragmas & Pragma.OperandSizeWarning) !== 0;

function offsetField(use: InstructionUse, width: Width): fields.Field {
  const {mode} = use;
  if (width === Width.Byte) return mode === Mode.Branch ? fields.SHORT_BRANCH : fields.BYTE_OFFSET;
  if (advises(use) && mode !== Mode.Indirect && mode !== Mode.OffsetW) {
    return mode === Mode.Branch ? fields.ADVISED_BRANCH : fields.ADVISED_OFFSET;
  }
  return isRelative(mode) ? fields.LOW_WORD : fields.WORD;
}

const JUMPS = new Set(['jmp', 'jsr']);

function encodeAddress(sink: Sink, use: InstructionUse, width: Width, size: number): void {
  const {operand, column} = use;
  if (width === Width.Word) {
    sink.field(fields.WORD, operand, column);
    if (advises(use) && JUMPS.has(use.instruction.names[0])) {
      sink.field(fields.JUMP_DISTANCE, distance(use, size), column);
    }
  } else {
    sink.field(
      use.isForced ? fields.FORCED_DIRECT : fields.CHOSEN_DIRECT,
      subtract(operand, use.directPage << 8),
      column,
    );
  }
}

function encodeFiveBits(sink: Sink, {operand, postbyte, column}: InstructionUse, resolver: Resolver): void {
  sink.field(fields.FIVE_BIT_OFFSET, operand, column);
  sink.field(fields.CONSTANT_BYTE, add(resolver.combine(Operator.And, operand, 0x1f), postbyte), column);
}

function postbyteFor({mode, postbyte}: InstructionUse, width: Width): number {
  if (mode === Mode.Offset) return postbyte | OFFSET_BITS[width];
  if (mode === Mode.Indirect) return 0x9f;
  if (mode === Mode.OffsetW) return (width === Width.None ? 0x8f : 0xaf) + (postbyte & INDIRECT_BIT ? 1 : 0);
  return postbyte | PC_OFFSET_BITS[width];
}
