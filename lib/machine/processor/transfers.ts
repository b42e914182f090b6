// Instructions whose postbyte names their registers.
import {BIT_REGISTERS, BLOCK_STEPS, PAIR_REGISTERS} from '../../core/language/postbytes.js';
import {Flag, ModeBit, R, type Register, Word, ZERO} from '../registers.js';
import {difference, sum, tested} from './arithmetic.js';
import {trap} from './interrupts.js';
import type {Action, Actions, Processor} from './processor.js';

const ON_6309 = PAIR_REGISTERS.map((name) => (name === '0' ? ZERO : R[name as keyof typeof R]));
const ON_6809 = ON_6309.map((register) => (register.word === Word.W || register === R.v ? ZERO : register));

const numbered = (cpu: Processor, number: number): Register => (cpu.is6309 ? ON_6309 : ON_6809)[number & 0xf];

/** What `tfr` and `exg` carry is a word. A 6309 has a byte in both its halves; a 6809 has ones where nothing is. */
function carried(cpu: Processor, register: Register): number {
  const value = cpu.get(register);
  if (register.mask !== 0xff) return value;
  return cpu.is6309 ? value * 0x101 : register === ZERO ? 0xffff : 0xff00 | value;
}

/** A byte register of the 6309 takes the half that it is. One of the 6809 takes the low half. */
const receive = (cpu: Processor, register: Register, word: number): void =>
  cpu.assign(register, cpu.is6309 ? word >> register.shift : word);

type Operation = (cpu: Processor, width: Register, left: number, right: number) => number;

/** The destination gives the width. A byte register stands for its whole word, and a word for its low half. */
const betweenRegisters =
  (affected: number, operation: Operation, keepsResult = true): Action =>
  (cpu, step) => {
    const [source, destination] = [numbered(cpu, step.value >> 4), numbered(cpu, step.value)];
    const right = destination.mask === 0xff ? cpu.get(source) & 0xff : cpu.words[source.word];
    const result = operation(cpu, destination, cpu.get(destination), right);
    // In CC, the flags of the result are laid over it.
    if (keepsResult) cpu.assign(destination, destination === R.cc ? result | (cpu.get(R.cc) & affected) : result);
  };

const withBit = (byte: number, position: number, bit: number): number =>
  (byte & ~(1 << position)) | ((bit & 1) << position);

/** The postbyte has the register, then the number of the source's bit, then that of the destination's. */
function bitRegister(postbyte: number): Register {
  const name = BIT_REGISTERS.at(postbyte >> 6);
  return name ? R[name] : ZERO;
}

const betweenBits =
  (combine: (inRegister: number, inMemory: number) => number): Action =>
  (cpu, step) => {
    const [register, from, to] = [bitRegister(step.value), (step.value >> 3) & 7, step.value & 7];
    const before = cpu.get(register);
    cpu.assign(register, withBit(before, to, combine(before >> to, cpu.subject(step) >> from)));
  };

const CYCLES_PER_BYTE = 3;

const blockTransfer =
  ([sourceStep, destinationStep]: readonly [number, number]): Action =>
  (cpu, step) => {
    const {words, memory} = cpu;
    const [source, destination]: Word[] = [step.value >> 4, step.value & 0xf];
    if (source > Word.S || destination > Word.S) {
      cpu.flags(Flag.Z, words[Word.W] === 0 ? Flag.Z : 0);
      cpu.refund(2);
      return trap(cpu, ModeBit.IllegalInstruction);
    }
    for (; words[Word.W] !== 0; words[Word.W]--) {
      memory.write(words[destination], memory.read(words[source]));
      words[source] += sourceStep;
      words[destination] += destinationStep;
      cpu.spend(CYCLES_PER_BYTE);
    }
    cpu.flags(Flag.Z, Flag.Z);
  };

const [copy, copyBackwards, implode, expand] = BLOCK_STEPS.map(blockTransfer);

export const TRANSFERS: Actions = {
  tfr: (cpu, step) => receive(cpu, numbered(cpu, step.value), carried(cpu, numbered(cpu, step.value >> 4))),
  exg(cpu, step) {
    const [first, second] = [numbered(cpu, step.value >> 4), numbered(cpu, step.value)];
    const held = carried(cpu, second);
    receive(cpu, second, carried(cpu, first));
    receive(cpu, first, held);
  },

  addr: betweenRegisters(Flag.NZVC, (cpu, width, left, right) => sum(cpu, width, left, right, 0)),
  adcr: betweenRegisters(Flag.NZVC, (cpu, width, left, right) => sum(cpu, width, left, right, cpu.carry)),
  subr: betweenRegisters(Flag.NZVC, (cpu, width, left, right) => difference(cpu, width, left, right, 0)),
  sbcr: betweenRegisters(Flag.NZVC, (cpu, width, left, right) => difference(cpu, width, left, right, cpu.carry)),
  cmpr: betweenRegisters(Flag.NZVC, (cpu, width, left, right) => difference(cpu, width, left, right, 0), false),
  andr: betweenRegisters(Flag.NZV, (cpu, width, left, right) => tested(cpu, width, left & right)),
  orr: betweenRegisters(Flag.NZV, (cpu, width, left, right) => tested(cpu, width, left | right)),
  eorr: betweenRegisters(Flag.NZV, (cpu, width, left, right) => tested(cpu, width, left ^ right)),

  band: betweenBits((inRegister, inMemory) => inRegister & inMemory),
  biand: betweenBits((inRegister, inMemory) => inRegister & ~inMemory),
  bor: betweenBits((inRegister, inMemory) => inRegister | inMemory),
  bior: betweenBits((inRegister, inMemory) => inRegister | ~inMemory),
  beor: betweenBits((inRegister, inMemory) => inRegister ^ inMemory),
  bieor: betweenBits((inRegister, inMemory) => inRegister ^ ~inMemory),
  ldbt: betweenBits((_inRegister, inMemory) => inMemory),
  stbt(cpu, step) {
    const bit = cpu.get(bitRegister(step.value)) >> ((step.value >> 3) & 7);
    cpu.replace(step, withBit(cpu.subject(step), step.value & 7, bit));
  },

  // The four forms of `tfm`.
  copy,
  'copy-': copyBackwards,
  imp: implode,
  exp: expand,
};
