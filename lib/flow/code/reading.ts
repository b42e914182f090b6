// Turns the bytes of each passage into nodes, and decides what becomes of control at its end.
import {Cpu} from '../../core/language/cycles.js';
import {decode, Decoded, Form} from '../../core/language/decoding.js';
import {Control, type Effects, effectsOf, Part} from '../../core/language/effects.js';
import type {Instruction} from '../../core/language/instructions.js';
import {Code, Mark, NO_NODE} from './code.js';
import {Beyond, type Passage} from './passages.js';

/** More data than this is not taken for instructions. It covers `align 256` with `nop`. */
const MOST_HAND_MADE = 256;

/** Whether the source shows that some bytes are data. `maySkip`: the first is an opcode that ignores its operand. */
export type DataTest = (from: number, to: number, maySkip: boolean) => boolean;

export const goesOn = (control: Control | undefined): boolean =>
  control === Control.Next || control === Control.Branch || control === Control.Call || control === Control.Trap;

class Reader {
  private readonly decoded = new Decoded();

  constructor(
    private readonly code: Code,
    private readonly isData: DataTest,
  ) {}

  read(number: number): void {
    const {code} = this;
    const {run, end, dataEnd, then} = code.passages[number];
    const last = this.addNodes(number, run.offset, end, 0);
    if (last === NO_NODE || !goesOn(code.controls[last])) return;
    const from = code.endOf(last);
    if (from < dataEnd && this.isHandMade(code.passages[number], from)) {
      this.addNodes(number, from, dataEnd, Mark.HandMade);
    } else if (from < dataEnd || then === Beyond.Reserved) {
      code.marks[last] |= Mark.BeforeData;
    }
  }

  /** Gives the last node, if it reaches the end. */
  private addNodes(number: number, from: number, to: number, marks: number): number {
    const {code, decoded} = this;
    const cpu = marks & Mark.HandMade ? Cpu.H6309 : code.passages[number].run.cpu;
    let node = NO_NODE;
    for (let at = from; at < to; at += decoded.length) {
      const instruction = this.decode(at, cpu, code.passages[number]);
      node = instruction ? code.add(at, number, instruction, decoded) : NO_NODE;
      if (instruction) code.marks[node] = marks;
    }
    return node;
  }

  /** A byte of data after a software interrupt says which service is wanted, and counts as part of it. */
  private decode(at: number, cpu: Cpu, {end, dataEnd}: Passage): Instruction | undefined {
    const {instruction, length} = decode(this.code.bytes, at, cpu, this.decoded);
    const isBeforeData = at + length >= end && at + length < dataEnd;
    if (isBeforeData && instruction && effectsOf(instruction)?.control === Control.Trap) this.decoded.length++;
    return instruction;
  }

  /** Opcodes that the assembler lacked, or `fcb $8C`, which makes an operand of the next instruction. */
  private isHandMade(passage: Passage, from: number): boolean {
    const {dataEnd, then} = passage;
    if (dataEnd - from > MOST_HAND_MADE) return false;
    let at = from;
    let control: Control | undefined;
    for (; at < dataEnd; at += this.decoded.length) {
      const instruction = this.decode(at, Cpu.H6309, passage);
      if (!instruction || this.code.bytes[at] === 0 || (at > from && !goesOn(control))) return false;
      control = effectsOf(instruction)?.control;
    }
    const isWhole = goesOn(control) ? then === Beyond.Code : at === dataEnd;
    return isWhole && !this.isData(from, dataEnd, this.maySkip(passage, from));
  }

  private maySkip(passage: Passage, at: number): boolean {
    const instruction = this.decode(at, Cpu.H6309, passage) as Instruction;
    const {control, writes} = effectsOf(instruction) as Effects;
    return (
      this.decoded.form !== Form.Direct &&
      control === Control.Next &&
      !(writes & Part.Memory) &&
      this.decoded.length > 1
    );
  }
}

export function readCode(passages: readonly Passage[], bytes: Uint8Array, isData: DataTest): Code {
  const capacity = passages.reduce(
    (sum, {run, end, dataEnd}) => sum + run.length + Math.min(dataEnd - end, MOST_HAND_MADE),
    0,
  );
  const code = new Code(passages, bytes, capacity);
  const reader = new Reader(code, isData);
  for (let number = 0; number < passages.length; number++) reader.read(number);
  return code;
}
