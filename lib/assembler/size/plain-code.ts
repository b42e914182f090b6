// The fast lane for runs of instructions whose operands are numbers or lone symbols. It gives what the sizing rule
// and `encode` would give, and leaves to them each line that needs an estimate, a note or a message.
import {Mode, Width} from '../../core/language/addressing.js';
import {type Instruction, NO_OPCODE, opcodeSize, RTS} from '../../core/language/instructions.js';
import {type Line, NO_LABEL} from '../../core/language/line.js';
import {Pragma} from '../../core/language/pragmas.js';
import {Trait} from '../../core/language/traits.js';
import {NO_SECTION} from '../../core/values/link-terms.js';
import {refersForward, subtract, Unknown, unknownOf, type Value, valueOf} from '../../core/values/sum.js';
import {isRelative, OFFSET_BITS, PC_OFFSET_BITS} from '../intermediate/encoding.js';
import * as fields from '../intermediate/fields.js';
import type {Journal} from '../intermediate/journal.js';
import {columnOf, Form, formOf, type Tape} from '../tokenize/tape.js';
import type {Definer} from './definer.js';
import type {Evaluator} from './evaluator.js';
import {offsetWidth} from './late/widths.js';
import type {Location} from './location.js';

const NOT_PLAIN = Pragma.OperandSizeWarning | Pragma.NoIndex0ToNone | Pragma.TestMode;

/** In place of a size. */
const DECLINED = 0;

/** What the lane needs of pass 1. */
interface FirstPass {
  readonly isObject: boolean;
  readonly section: number;
  readonly directPage: number;
  readonly location: Location;
  readonly journal: Journal;
  readonly operands: Evaluator;
  readonly definer: Definer;
  noteReturn(target: Value, line: Value): void;
}

export class PlainCode {
  constructor(
    private readonly pass: FirstPass,
    private readonly tape: Tape,
  ) {}

  /** The pass must be ready for instructions under `pragmas`. Returns the index of the first line that is left. */
  size(lines: readonly Line[], from: number, to: number, pragmas: number): number {
    const {location, definer, section, isObject} = this.pass;
    if (pragmas & NOT_PLAIN || location.phaseShift !== undefined || (isObject && section === NO_SECTION)) return from;
    const {base} = location;
    if (base.length > 0 && refersForward(location.next)) return from;
    let {offset} = location;
    let start = offset;
    let index = from;
    for (; index < to; index++) {
      const line = lines[index];
      const {label, mode} = line;
      const {traits, instruction} = line.operation;
      if (!(traits & Trait.IsRegular) || line.pragmas !== pragmas || line.faults !== undefined) break;
      if (label !== NO_LABEL && !definer.accepts(line)) break;
      const size =
        mode === Mode.Fixed || mode === Mode.Postbyte
          ? this.putBare(line, instruction as Instruction, offset)
          : this.putWithOperand(line, instruction as Instruction, offset);
      if (size === DECLINED) break;
      if (label !== NO_LABEL) definer.defineAccepted(label, valueOf(offset, base), section, line);
      start = offset;
      offset = (offset + size) | 0;
    }
    if (index > from) location.passTo(start, offset);
    return index;
  }

  private putBare({mode, postbyte}: Line, {opcode, indexed}: Instruction, offset: number): number {
    if (mode === Mode.Postbyte) return this.put(indexed === NO_OPCODE ? opcode : indexed, postbyte, 1);
    if (opcode === RTS) {
      const here = valueOf(offset, this.pass.location.base);
      this.pass.noteReturn(here, here);
    }
    return this.put(opcode, 0, 0);
  }

  private putWithOperand(line: Line, instruction: Instruction, offset: number): number {
    const {mode, firstOperand} = line;
    const {cells} = this.tape;
    if (mode === Mode.Return) return DECLINED;
    const form = formOf(cells[firstOperand]);
    if (form === Form.Postfix) return DECLINED;
    const cell = cells[firstOperand + 1];
    const operand = form === Form.Literal ? cell : this.pass.operands.symbol(cell);
    const isAhead = typeof operand !== 'number' && operand.terms[0] === unknownOf(Unknown.Symbol, cell);
    if (typeof operand !== 'number' && !isAhead && (mode === Mode.Immediate || refersForward(operand))) return DECLINED;
    if (mode === Mode.Immediate) {
      return this.putField(line, instruction.opcode, 0, fields.immediateField(instruction.operandBytes), operand);
    }

    const takesLongForm = isAhead && (line.pragmas & Pragma.ForwardRefMax) !== 0;
    if (isRelative(mode)) return this.putRelative(line, instruction, operand, offset, takesLongForm);
    if (line.width !== Width.Auto) return DECLINED;
    if (mode === Mode.Address) return this.putAddress(line, instruction, operand, takesLongForm);
    return mode === Mode.Offset && typeof operand === 'number' && operand !== 0
      ? this.putOffset(line, instruction, operand)
      : DECLINED;
  }

  private putAddress(line: Line, {direct, extended}: Instruction, address: Value, takesLongForm: boolean): number {
    const {isObject, directPage} = this.pass;
    if (typeof address !== 'number') {
      return takesLongForm || isObject ? this.putField(line, extended, 0, fields.WORD, address) : DECLINED;
    }
    if (address < 0 || address > 0xffff) return DECLINED;
    return address >> 8 === directPage && !isObject
      ? this.put(direct, address & 0xff, 1)
      : this.put(extended, address, 2);
  }

  private putOffset(line: Line, {indexed}: Instruction, offset: number): number {
    const {postbyte} = line;
    const width = offsetWidth(offset, offset, postbyte);
    if (width === Width.Five) return this.put(indexed, postbyte | (offset & 0x1f), 1);
    return this.putField(
      line,
      indexed,
      postbyte | OFFSET_BITS[width],
      width === Width.Byte ? fields.BYTE_OFFSET : fields.WORD,
      offset,
    );
  }

  private putRelative(
    line: Line,
    instruction: Instruction,
    target: Value,
    offset: number,
    takesLongForm: boolean,
  ): number {
    const {base} = this.pass.location;
    const isBranch = line.mode === Mode.Branch;
    const shortSize = isBranch ? 2 : opcodeSize(instruction.indexed) + 2;
    let {width} = line;
    if (width === Width.Auto) {
      if (base.length > 0 || (typeof target !== 'number' && !takesLongForm)) return DECLINED;
      width =
        typeof target === 'number' && fields.fitsByte((target - offset - shortSize) | 0) ? Width.Byte : Width.Word;
    }
    const isShort = width === Width.Byte;
    const opcode = !isBranch ? instruction.indexed : isShort ? instruction.opcode : instruction.long;
    const postbyte = isBranch ? 0 : line.postbyte | PC_OFFSET_BITS[width];
    const field = !isShort ? fields.LOW_WORD : isBranch ? fields.SHORT_BRANCH : fields.BYTE_OFFSET;
    const end = offset + opcodeSize(opcode) + (isBranch ? 0 : 1) + field.size;
    return this.putField(line, opcode, postbyte, field, subtract(target, valueOf(end | 0, base)));
  }

  /** `postbyte` is 0 if there is none. */
  private putField(line: Line, opcode: number, postbyte: number, field: fields.Field, value: Value): number {
    if (typeof value === 'number' && (value < field.min || value > field.max)) return DECLINED;
    const {journal} = this.pass;
    const head = this.put(opcode, postbyte, postbyte === 0 ? 0 : 1);
    if (typeof value === 'number') journal.put(value, field.size);
    else journal.leaveOpen(field, value, columnOf(this.tape.cells[line.firstOperand]), line);
    return head + field.size;
  }

  /** Writes an opcode and the `size` bytes after it. */
  private put(opcode: number, rest: number, size: number): number {
    const length = opcodeSize(opcode) + size;
    this.pass.journal.put((opcode << (8 * size)) | rest, length);
    return length;
  }
}
