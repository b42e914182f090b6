// What an operand adds to the timing in instructions.ts. `cycles()`, the editor and the processor all count by this.
import {Form} from './addressing.js';
import type {Indexing} from './indexing.js';
import type {Instruction} from './instructions.js';

/** What a push or pull moves: the low four bits of its postbyte stand for bytes, and the others for words. */
export function stackedBytes(postbyte: number): number {
  let count = 0;
  for (let bit = 0; bit < 8; bit++) count += ((postbyte >> bit) & 1) << (bit >> 2);
  return count;
}

/** What a form of a memory instruction takes beyond the direct one, apart from an indexed postbyte. */
export function formCycles({syntax, names}: Instruction, form: Form, isNative: boolean): number {
  if (syntax !== 'memory' && syntax !== 'maskedMemory') return 0;
  switch (form) {
    case Form.Immediate:
      // `ldq` also does without its page byte.
      return (isNative ? -1 : -2) - (names[0] === 'ldq' ? 1 : 0);
    case Form.Indexed:
      return syntax === 'maskedMemory' || (isNative && names[0] !== 'jsr') ? 1 : 0;
    default:
      return form === Form.Extended ? 1 : 0;
  }
}

interface Operand {
  readonly form: Form;
  readonly postbyte: number;
  readonly indexing: Indexing | undefined;
}

/** All that does not depend on what happens at run time. */
export function fixedCycles(instruction: Instruction, {form, postbyte, indexing}: Operand, isNative: boolean): number {
  const column = isNative ? 1 : 0;
  const cycles = instruction.timing[column] + formCycles(instruction, form, isNative);
  if (indexing) return cycles + indexing.timing[column];
  const isStacking = instruction.syntax === 'systemStack' || instruction.syntax === 'userStack';
  return isStacking ? cycles + stackedBytes(postbyte) : cycles;
}
