// Branches, jumps and subroutines.
import {Flag, R, Word} from '../registers.js';
import type {Action, Actions, Processor} from './processor.js';
import {pull, push, returned} from './stacks.js';

type Condition = (flags: Record<'n' | 'z' | 'v' | 'c', boolean>) => boolean;

/** For the opcodes $20, $22 and so on. Each odd opcode is the opposite of the one before it. */
const CONDITIONS: readonly Condition[] = [
  /* bra */ () => true,
  /* bhi */ ({c, z}) => !c && !z,
  /* bcc */ ({c}) => !c,
  /* bne */ ({z}) => !z,
  /* bvc */ ({v}) => !v,
  /* bpl */ ({n}) => !n,
  /* bge */ ({n, v}) => n === v,
  /* bgt */ ({n, v, z}) => n === v && !z,
];

function truthTable(condition: Condition): number {
  let table = 0;
  for (let cc = 0; cc <= 0xf; cc++) {
    const has = (flag: number): boolean => (cc & flag) !== 0;
    if (condition({n: has(Flag.N), z: has(Flag.Z), v: has(Flag.V), c: has(Flag.C)})) table |= 1 << cc;
  }
  return table;
}

const TRUTH_TABLES = CONDITIONS.map(truthTable).flatMap((table) => [table, table ^ 0xffff]);

/** A bit for each of the sixteen states of N, Z, V and C, which is set if the branch is taken in that state. */
export const takenUnder = (opcode: number): number => TRUTH_TABLES[opcode & 0xf];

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
