// Branches, jumps and subroutines.
import {Flag, R, Word} from '../registers.js';
import type {Action, Actions, Processor} from './processor.js';
import {pull, push, returned} from './stacks.js';

export const branch: Action = ({words}, step) => {
  if ((step.value >> (words[Word.CC] & Flag.NZVC)) & 1) words[Word.PC] = step.offset;
};

/** Outside native mode, it takes a cycle more if it is taken. */
export const longBranch: Action = (cpu, step) => {
  if (((step.value >> (cpu.words[Word.CC] & Flag.NZVC)) & 1) === 0) return;
  cpu.words[Word.PC] = step.offset;
  if (!cpu.isNative) cpu.spend(1);
};

export function call(cpu: Processor, routine: number): void {
  push(cpu, Word.S, R.pc);
  cpu.words[Word.PC] = routine;
  cpu.calls.enter(cpu.at, routine, cpu.words[Word.S], false);
}

export function returnFromCall(cpu: Processor): void {
  pull(cpu, Word.S, R.pc);
  returned(cpu);
}

const jmp: Action = (cpu, step) => (cpu.words[Word.PC] = cpu.address(step));
const jsr: Action = (cpu, step) => call(cpu, cpu.address(step));

export const JUMPS: Actions = {jmp, lbra: jmp, jsr, bsr: jsr, lbsr: jsr, rts: returnFromCall, nop: () => undefined};
