// Instructions that change one thing in place: the register that they name, or else a byte of memory.
import {Flag, Word} from '../registers.js';
import {difference, signAndZero, tested} from './arithmetic.js';
import type {Actions, Processor, Step} from './processor.js';

/** `top` comes in at the left, and bit 0 goes to C. */
function shiftRight(cpu: Processor, step: Step, value: number, top: number): void {
  const result = (value >> 1) | (top ? step.register.sign : 0);
  cpu.flags(Flag.NZC, signAndZero(step.register, result) | (value & Flag.C));
  cpu.replace(step, result);
}

/** `bottom` comes in at the right, and the top bit goes to C. V tells that the sign changed. */
function shiftLeft(cpu: Processor, step: Step, value: number, bottom: number): void {
  const {mask, sign} = step.register;
  const result = ((value << 1) | bottom) & mask;
  const lost = (value & sign ? Flag.C : 0) | ((value ^ result) & sign ? Flag.V : 0);
  cpu.flags(Flag.NZVC, signAndZero(step.register, result) | lost);
  cpu.replace(step, result);
}

/** C is left alone. `overflowed` is the one result that sets V. */
function count(cpu: Processor, step: Step, by: number, overflowed: number): void {
  const result = (cpu.subject(step) + by) & step.register.mask;
  cpu.flags(Flag.NZV, signAndZero(step.register, result) | (result === overflowed ? Flag.V : 0));
  cpu.replace(step, result);
}

export const UNARY: Actions = {
  inc: (cpu, step) => count(cpu, step, 1, step.register.sign),
  dec: (cpu, step) => count(cpu, step, -1, step.register.sign - 1),
  neg: (cpu, step) => cpu.replace(step, difference(cpu, step.register, 0, cpu.subject(step), 0)),
  tst: (cpu, step) => tested(cpu, step.register, cpu.subject(step)),
  com(cpu, step) {
    const result = cpu.subject(step) ^ step.register.mask;
    cpu.flags(Flag.NZVC, signAndZero(step.register, result) | Flag.C);
    cpu.replace(step, result);
  },
  // The chip reads the byte first. That is left out, since the value is not used.
  clr(cpu, step) {
    cpu.flags(Flag.NZVC, Flag.Z);
    if (step.register.word === Word.Zero) cpu.memory.write(cpu.address(step), 0);
    else cpu.set(step.register, 0);
  },

  asl: (cpu, step) => shiftLeft(cpu, step, cpu.subject(step), 0),
  lsl: (cpu, step) => shiftLeft(cpu, step, cpu.subject(step), 0),
  rol: (cpu, step) => shiftLeft(cpu, step, cpu.subject(step), cpu.carry),
  lsr: (cpu, step) => shiftRight(cpu, step, cpu.subject(step), 0),
  ror: (cpu, step) => shiftRight(cpu, step, cpu.subject(step), cpu.carry),
  asr(cpu, step) {
    const value = cpu.subject(step);
    shiftRight(cpu, step, value, value & step.register.sign);
  },

  aim: (cpu, step) => cpu.replace(step, tested(cpu, step.register, cpu.subject(step) & step.value)),
  oim: (cpu, step) => cpu.replace(step, tested(cpu, step.register, cpu.subject(step) | step.value)),
  eim: (cpu, step) => cpu.replace(step, tested(cpu, step.register, cpu.subject(step) ^ step.value)),
  tim: (cpu, step) => tested(cpu, step.register, cpu.subject(step) & step.value),
};
