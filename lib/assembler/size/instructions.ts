import {Fault} from '../../core/diagnostics/fault.js';
import {Mode, Width} from '../../core/language/addressing.js';
import type {Definition, Step} from '../../core/language/definition.js';
import {INSTRUCTIONS, opcodeSize, RTS, type Syntax} from '../../core/language/instructions.js';
import {type Line, Role} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import {hex} from '../../core/text/text.js';
import {NO_SPAN} from '../../core/values/span-sizes.js';
import {add, constantOf, subtract} from '../../core/values/sum.js';
import {encode, type InstructionUse, isRelative, writeOpcode} from '../intermediate/encoding.js';
import * as fields from '../intermediate/fields.js';
import {INSTRUCTION_SYNTAX, instructionOf} from '../tokenize/instructions.js';
import type {Scanner} from '../tokenize/scanner.js';
import {chooseWidth, decidingValue} from './late/widths.js';
import type {Sizer} from './sizer.js';

function inherent(sizer: Sizer, line: Line): void {
  const {opcode} = instructionOf(line);
  writeOpcode(sizer.journal, opcode);
  if (opcode === RTS) sizer.noteReturn(sizer.location.here, sizer.location.lineStart);
  sizer.advance(opcodeSize(opcode));
}

function sequence(sizer: Sizer, line: Line): void {
  const bytes = Buffer.from(instructionOf(line).sequence, 'hex');
  sizer.journal.code.bytes(bytes, 0, bytes.length);
  sizer.advance(bytes.length);
}

function immediate(sizer: Sizer, line: Line): void {
  const {journal, operands} = sizer;
  const {opcode, operandBytes} = instructionOf(line);
  const value = operands.next();
  writeOpcode(journal, opcode);
  journal.field(fields.immediateField(operandBytes), value, operands.column);
  sizer.advance(opcodeSize(opcode) + operandBytes);
}

function withPostbyte(sizer: Sizer, opcode: number, postbyte: number): void {
  sizer.journal.put((opcode << 8) | postbyte, opcodeSize(opcode) + 1);
  sizer.advance(opcodeSize(opcode) + 1);
}

function registers(sizer: Sizer, line: Line): void {
  if (line.mode === Mode.Immediate) immediate(sizer, line);
  else withPostbyte(sizer, instructionOf(line).opcode, line.postbyte);
}

function startUse(sizer: Sizer, line: Line): InstructionUse {
  const {use} = sizer;
  use.instruction = instructionOf(line);
  use.mode = line.mode;
  use.postbyte = line.postbyte;
  use.pragmas = line.pragmas;
  use.directPage = sizer.directPage;
  use.address = isRelative(line.mode) || line.pragmas & Pragma.OperandSizeWarning ? sizer.location.here : 0;
  use.column = line.operandColumn;
  use.mask = undefined;
  return use;
}

/** An instruction with an address, an index or a branch target. */
function addressed(sizer: Sizer, line: Line): void {
  if (line.mode === Mode.Immediate) return immediate(sizer, line);
  if (line.mode === Mode.Return) return branchToReturn(sizer, line);
  const {operands, resolver} = sizer;
  const {syntax, indexed} = instructionOf(line);
  if (line.mode === Mode.Postbyte && syntax !== 'maskedMemory') return withPostbyte(sizer, indexed, line.postbyte);
  const mask = syntax === 'maskedMemory' ? operands.next() : undefined;
  const operand = line.mode === Mode.Postbyte ? 0 : resolver.withSymbols(operands.nextAsWritten());
  const use = startUse(sizer, line);
  use.mask = mask;
  if (line.mode === Mode.Postbyte) return place(sizer, use, Width.None);
  use.operand = operand;
  use.column = operands.column;
  if (line.mode !== Mode.Address || line.width !== Width.Auto) return place(sizer, use, line.width);
  if (sizer.isObject) return place(sizer, use, Width.Word);
  if (operands.wasLiteral && constantOf(use.operand) > 0xffff) {
    throw new Fault(
      'out-of-range',
      `an address must be at most $FFFF, not $${hex(constantOf(use.operand), 4)}`,
      use.column,
    );
  }
  place(sizer, use, Width.Auto);
}

function place(sizer: Sizer, use: InstructionUse, given: Width): void {
  const {resolver, journal} = sizer;
  let width = given;
  use.isForced = given !== Width.Auto;
  if (!use.isForced) {
    const deciding = decidingValue(use);
    const value = typeof use.address === 'number' ? deciding : resolver.withSymbols(deciding);
    width = chooseWidth(use, value, NO_SPAN, (use.pragmas & Pragma.ForwardRefMax) !== 0, resolver);
    if (width === Width.Auto) {
      const span = sizer.settler.addInstruction(use, value, sizer.saveSite(), sizer.location.base);
      noteWidth(journal.line, Role.OpenWidth, use, span);
      journal.span(span);
      sizer.advanceLater(span);
      return sizer.refuseOutsideSection();
    }
    if (journal.line.notes !== undefined) noteWidth(journal.line, Role.ChosenWidth, use, width);
  }
  sizer.advance(encode(journal, use, width, resolver));
}

/** The operand of `?rts` has no place for a prefix, and its column is the line's. */
function noteWidth(line: Line, role: Role, {column}: InstructionUse, subject: number): void {
  if (line.operandCount > 0) line.note(role, line.start + column, line.start + column, subject);
}

/** How far back `?rts` looks for an `rts`, from the start of its own line. */
const RETURN_REACH = 128;

/** Branches to a recent `rts` or, if there is none, around a new one. */
function branchToReturn(sizer: Sizer, line: Line): void {
  const {latestReturn, location, resolver} = sizer;
  const distance = latestReturn && resolver.resolve(subtract(location.lineStart, latestReturn.line));
  if (latestReturn && (typeof distance !== 'number' || distance <= RETURN_REACH)) {
    line.mode = Mode.Branch;
    const use = startUse(sizer, line);
    use.operand = resolver.resolve(latestReturn.target);
    return place(sizer, use, Width.Auto);
  }
  sizer.journal.put(((instructionOf(line).opcode ^ 1) << 16) | (1 << 8) | RTS, 3);
  sizer.noteReturn(add(location.here, 2), location.lineStart);
  sizer.advance(3);
}

function bitTransfer(sizer: Sizer, line: Line): void {
  const {journal, operands} = sizer;
  const {opcode} = instructionOf(line);
  const [source, destination] = [0, 1].map(() => {
    const bit = operands.next();
    journal.field(fields.BIT_NUMBER, bit, operands.column);
    return bit;
  });
  const address = operands.next();
  writeOpcode(journal, opcode);
  journal.field(fields.CONSTANT_BYTE, add(add(destination, line.postbyte), source, 8), line.operandColumn);
  journal.field(fields.BIT_ADDRESS, subtract(address, sizer.directPage << 8), operands.column);
  sizer.advance(opcodeSize(opcode) + 2);
}

const SIZE_BY_SYNTAX: Readonly<Record<Syntax, Step<Sizer>>> = {
  inherent,
  sequence,
  memory: addressed,
  maskedMemory: addressed,
  indexed: addressed,
  branch: addressed,
  immediate,
  setFlags: immediate,
  clearFlags: immediate,
  systemStack: registers,
  userStack: registers,
  registerPair: registers,
  blockPair: registers,
  blockTransfer: (sizer, line) =>
    withPostbyte(sizer, instructionOf(line).opcode + constantOf(sizer.operands.next()), line.postbyte),
  bitTransfer,
};

const IRREGULAR = new Set<Syntax>(['sequence', 'maskedMemory', 'blockTransfer', 'bitTransfer']);

export const MNEMONICS: readonly Definition<never, Scanner, Sizer>[] = INSTRUCTIONS.map((instruction) => ({
  names: instruction.names,
  traits:
    instruction.traits |
    Trait.KeepsNoValue |
    Trait.IsInstruction |
    (IRREGULAR.has(instruction.syntax) ? 0 : Trait.IsRegular),
  requires: instruction.requires,
  instruction,
  parse: INSTRUCTION_SYNTAX[instruction.syntax],
  size: SIZE_BY_SYNTAX[instruction.syntax],
}));
