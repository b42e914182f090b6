// Multiplication and division. The 6309 works on magnitudes, and takes a cycle for each number that it negates.
import {signed} from '../../core/language/decoding.js';
import {Flag, ModeBit, R, type Register, Word} from '../registers.js';
import {signAndZero, when} from './arithmetic.js';
import {trap} from './interrupts.js';
import type {Actions, Processor, Step} from './processor.js';

interface Division {
  readonly quotient: Register;
  readonly remainder: Register;
  readonly bits: number;
  /** The cycles saved if the quotient is too large by a bit, if it is too large by more, and if the divisor is 0. */
  readonly saved: {readonly overflow: number; readonly abort: number; readonly trap: number};
}

const DIVD: Division = {quotient: R.b, remainder: R.a, bits: 8, saved: {overflow: 1, abort: 13, trap: 21}};
const DIVQ: Division = {quotient: R.w, remainder: R.d, bits: 16, saved: {overflow: 0, abort: 21, trap: 29}};

const negations = (...values: number[]): number => values.filter((value) => value < 0).length;

function divide(cpu: Processor, step: Step, {quotient, remainder, bits, saved}: Division): void {
  const divisor = signed(cpu.operand(step), bits);
  const dividend = signed((cpu.get(remainder) << bits) | cpu.get(quotient), 2 * bits);
  if (divisor === 0) {
    cpu.flags(Flag.NZV, Flag.Z);
    cpu.refund(saved.trap);
    return trap(cpu, ModeBit.DivisionByZero);
  }
  cpu.spend(negations(dividend, divisor));
  const magnitude = Math.abs(Math.trunc(dividend / divisor));
  if (magnitude > quotient.mask) {
    cpu.assign(remainder, Math.abs(dividend) >> bits);
    cpu.assign(quotient, Math.abs(dividend));
    cpu.flags(Flag.NZVC, Flag.V | when(dividend < 0, Flag.N));
    return cpu.refund(saved.abort);
  }
  const overflows = magnitude >= quotient.sign;
  cpu.assign(remainder, dividend % divisor);
  cpu.assign(quotient, overflows ? magnitude : Math.trunc(dividend / divisor));
  cpu.flags(Flag.NZVC, signAndZero(quotient, cpu.get(quotient)) | when(overflows, Flag.V) | (magnitude & Flag.C));
  if (overflows) cpu.refund(saved.overflow);
}

export const PRODUCTS: Actions = {
  mul(cpu) {
    const product = cpu.get(R.a) * cpu.get(R.b);
    cpu.words[Word.D] = product;
    cpu.flags(Flag.Z | Flag.C, when(product === 0, Flag.Z) | when(product & 0x80, Flag.C));
  },
  muld(cpu, step) {
    const right = signed(cpu.operand(step), 16);
    const left = signed(cpu.get(R.d), 16);
    cpu.q = Math.imul(left, right);
    cpu.spend(negations(left, right, left ^ right));
    // Z is by the high word alone.
    cpu.flags(Flag.N | Flag.Z, signAndZero(R.d, cpu.get(R.d)));
  },
  divd: (cpu, step) => divide(cpu, step, DIVD),
  divq: (cpu, step) => divide(cpu, step, DIVQ),
};
