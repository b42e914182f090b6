// Pushes and pulls. A stack grows downwards, and its pointer is at the last byte pushed.
import {PC_BIT, STACKED_REGISTERS} from '../../core/language/postbytes.js';
import {R, type Register, Word} from '../registers.js';
import type {Actions, Processor} from './processor.js';

const ON_S = STACKED_REGISTERS.map((name) => R[name]);
const ON_U = ON_S.map((register) => (register === R.u ? R.s : register));

export function push(cpu: Processor, stack: Word, register: Register): void {
  const value = cpu.get(register);
  const {words, memory} = cpu;
  memory.write(--words[stack] & 0xffff, value & 0xff);
  if (register.mask !== 0xff) memory.write(--words[stack] & 0xffff, value >> 8);
}

export function pull(cpu: Processor, stack: Word, register: Register): void {
  const {words, memory} = cpu;
  const first = memory.read(words[stack]++);
  if (register.mask === 0xff) cpu.assign(register, first);
  else words[register.word] = (first << 8) | memory.read(words[stack]++);
}

export function pushAll(cpu: Processor, stack: Word, postbyte: number): void {
  const registers = stack === Word.S ? ON_S : ON_U;
  for (let bit = 7; bit >= 0; bit--) if (postbyte & (1 << bit)) push(cpu, stack, registers[bit]);
}

export function pullAll(cpu: Processor, stack: Word, postbyte: number): void {
  const registers = stack === Word.S ? ON_S : ON_U;
  for (let bit = 0; bit <= 7; bit++) if (postbyte & (1 << bit)) pull(cpu, stack, registers[bit]);
}

/** To be called once PC has been pulled from S. */
export function returned(cpu: Processor): void {
  cpu.calls.leave(cpu.words[Word.S]);
}

export const STACKS: Actions = {
  pshs: (cpu, step) => pushAll(cpu, Word.S, step.value),
  pshu: (cpu, step) => pushAll(cpu, Word.U, step.value),
  pulu: (cpu, step) => pullAll(cpu, Word.U, step.value),
  puls(cpu, step) {
    pullAll(cpu, Word.S, step.value);
    if (step.value & PC_BIT) returned(cpu);
  },
  pshsw: (cpu) => push(cpu, Word.S, R.w),
  pshuw: (cpu) => push(cpu, Word.U, R.w),
  pulsw: (cpu) => pull(cpu, Word.S, R.w),
  puluw: (cpu) => pull(cpu, Word.U, R.w),
};
