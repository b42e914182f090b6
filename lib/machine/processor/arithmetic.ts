// Loads, stores, arithmetic and logic. Each works on bytes or words, as its register says.
import {signed} from '../../core/language/decoding.js';
import {Flag, R, type Register, Word} from '../registers.js';
import {type Actions, Addressing, type Processor} from './processor.js';

export const when = (condition: number | boolean, flags: number): number => (condition ? flags : 0);

// The flags are shifted into place, since a test that the host cannot predict costs more than the whole instruction.
export const signAndZero = ({bits}: Register, value: number): number =>
  ((value >> (bits - 4)) & Flag.N) | (((value - 1) >> 31) & Flag.Z);

/** N and Z by the value, and V cleared. */
export function tested(cpu: Processor, width: Register, value: number): number {
  cpu.flags(Flag.NZV, signAndZero(width, value));
  return value;
}

/** `exact` is the result before it is cut to its width, and `overflow` has V in its top bit. */
function computed(cpu: Processor, width: Register, exact: number, overflow: number): number {
  const {bits, mask} = width;
  cpu.flags(
    Flag.NZVC,
    signAndZero(width, exact & mask) | ((overflow >> (bits - 2)) & Flag.V) | ((exact >> bits) & Flag.C),
  );
  return exact & mask;
}

export function sum(cpu: Processor, width: Register, left: number, right: number, carry: number): number {
  const exact = left + right + carry;
  return computed(cpu, width, exact, (left ^ exact) & (right ^ exact));
}

export function difference(cpu: Processor, width: Register, left: number, right: number, borrow: number): number {
  const exact = left - right - borrow;
  return computed(cpu, width, exact, (left ^ right) & (left ^ exact));
}

/** Only an addition to a byte register sets H. */
function addTo(cpu: Processor, register: Register, operand: number, carry: number): void {
  const before = cpu.get(register);
  const result = sum(cpu, register, before, operand, carry);
  if (register.mask === 0xff) cpu.flags(Flag.H, ((before ^ operand ^ result) & 0x10) << 1);
  cpu.set(register, result);
}

function subtractFrom(cpu: Processor, register: Register, operand: number, borrow: number): void {
  cpu.set(register, difference(cpu, register, cpu.get(register), operand, borrow));
}

const load = (cpu: Processor, register: Register, value: number): void =>
  cpu.set(register, tested(cpu, register, value));

const signAndZeroOfQ = (q: number): number => when(q < 0, Flag.N) | when(q === 0, Flag.Z);

// The operand is always fetched first, since its addressing may move the register: `cmpx ,x++`.
export const ARITHMETIC: Actions = {
  ld: (cpu, step) => load(cpu, step.register, cpu.operand(step)),
  st(cpu, step) {
    const address = cpu.address(step);
    const value = tested(cpu, step.register, cpu.get(step.register));
    if (step.register.mask === 0xff) cpu.memory.write(address, value);
    else cpu.memory.writeWord(address, value);
  },
  add: (cpu, step) => addTo(cpu, step.register, cpu.operand(step), 0),
  adc: (cpu, step) => addTo(cpu, step.register, cpu.operand(step), cpu.carry),
  sub: (cpu, step) => subtractFrom(cpu, step.register, cpu.operand(step), 0),
  sbc: (cpu, step) => subtractFrom(cpu, step.register, cpu.operand(step), cpu.carry),
  cmp(cpu, step) {
    const operand = cpu.operand(step);
    difference(cpu, step.register, cpu.get(step.register), operand, 0);
  },
  and: (cpu, step) => load(cpu, step.register, cpu.operand(step) & cpu.get(step.register)),
  or: (cpu, step) => load(cpu, step.register, cpu.operand(step) | cpu.get(step.register)),
  eor: (cpu, step) => load(cpu, step.register, cpu.operand(step) ^ cpu.get(step.register)),
  bit: (cpu, step) => tested(cpu, step.register, cpu.operand(step) & cpu.get(step.register)),

  lea(cpu, step) {
    const {word} = step.register;
    const address = cpu.address(step);
    cpu.words[word] = address;
    if (word === Word.X || word === Word.Y) cpu.flags(Flag.Z, address === 0 ? Flag.Z : 0);
  },
  abx: (cpu) => (cpu.words[Word.X] += cpu.get(R.b)),

  sex(cpu) {
    cpu.words[Word.D] = signed(cpu.get(R.b), 8);
    cpu.flags(Flag.N | Flag.Z, signAndZero(R.d, cpu.get(R.d)));
  },
  daa(cpu) {
    const a = cpu.get(R.a);
    const lowCorrection = when(cpu.get(R.cc) & Flag.H || (a & 0xf) > 9, 0x06);
    const highCorrection = when(cpu.carry || a > 0x99, 0x60);
    const result = (a + lowCorrection + highCorrection) & 0xff;
    // The data sheets leave V undefined.
    const overflow = cpu.is6309 && result >= 0x80 !== highCorrection > 0;
    cpu.set(R.a, result);
    cpu.flags(Flag.NZVC, signAndZero(R.a, result) | when(overflow, Flag.V) | when(highCorrection, Flag.C));
  },

  sexw(cpu) {
    cpu.q = signed(cpu.get(R.w), 16);
    cpu.flags(Flag.N | Flag.Z, signAndZeroOfQ(cpu.q));
  },
  ldq(cpu, step) {
    if (step.addressing === Addressing.Immediate) {
      // Against the data sheet, V stays, and Z is by the high word alone.
      cpu.q = step.value;
      return cpu.flags(Flag.N | Flag.Z, signAndZero(R.d, cpu.get(R.d)));
    }
    const address = cpu.address(step);
    cpu.q = (cpu.memory.readWord(address) << 16) | cpu.memory.readWord((address + 2) & 0xffff);
    cpu.flags(Flag.NZV, signAndZeroOfQ(cpu.q));
  },
  stq(cpu, step) {
    const address = cpu.address(step);
    cpu.memory.writeWord(address, cpu.get(R.d));
    cpu.memory.writeWord((address + 2) & 0xffff, cpu.get(R.w));
    cpu.flags(Flag.NZV, signAndZeroOfQ(cpu.q));
  },
};
