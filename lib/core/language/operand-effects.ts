// What an operand adds to the effects of its mnemonic.
import {type Decoded, Form} from './decoding.js';
import {type Effects, effectsOf, Part, partNamed} from './effects.js';
import {type Indexing, indexingOf} from './indexing.js';
import type {Instruction} from './instructions.js';
import {BIT_REGISTERS, BLOCK_STEPS, PAIR_REGISTERS, STACKED_REGISTERS} from './postbytes.js';

const PAIRED = PAIR_REGISTERS.map(partNamed);

/** The registers of `tfr`, `exg`, `tfm` and the 6309's arithmetic on two registers. */
export const sourceIn = (postbyte: number): number => PAIRED[postbyte >> 4];
export const destinationIn = (postbyte: number): number => PAIRED[postbyte & 0xf];

/** By the bits of the postbyte of `pshs` and `puls`. The highest is pushed first. */
export const STACKED: readonly number[] = STACKED_REGISTERS.map(partNamed);

export const sizeOf = (register: number): number =>
  register === Part.D || register === Part.W || register & (Part.X | Part.Y | Part.U | Part.S | Part.V | Part.PC)
    ? 2
    : 1;

/** An indexed operand, with its registers as parts. Either may be `None`. */
export interface IndexParts extends Pick<Indexing, 'step' | 'isIndirect'> {
  readonly pointer: number;
  readonly accumulator: number;
}

const indexParts = new Array<IndexParts | undefined>(256).fill(undefined);

function indexPartsFor(postbyte: number): IndexParts {
  const {pointer = '', accumulator = '', step, isIndirect} = indexingOf(postbyte);
  return {pointer: partNamed(pointer), accumulator: partNamed(accumulator), step, isIndirect};
}

export const indexPartsOf = (postbyte: number): IndexParts => (indexParts[postbyte] ??= indexPartsFor(postbyte));

export interface Access {
  reads: number;
  writes: number;
}

function stacked(postbyte: number): number {
  let parts = Part.None;
  for (let bit = 0; bit < STACKED.length; bit++) if (postbyte & (1 << bit)) parts |= STACKED[bit];
  return parts;
}

/** Between registers of two sizes, a 6309 takes an accumulator for the pair that it is half of. */
function widened(register: number, other: number): number {
  if (sizeOf(other) === 1) return register;
  return register & Part.D ? Part.D : register & Part.W ? Part.W : register;
}

function pairAccess(name: string, postbyte: number): Access {
  const [from, to] = [sourceIn(postbyte), destinationIn(postbyte)];
  const source = widened(from, to);
  if (name === 'exg') return {reads: source | widened(to, from), writes: from | to};
  return {reads: name === 'tfr' ? source : source | to, writes: name === 'cmpr' ? Part.None : to};
}

/** For an instruction that is not indexed. `operand` is its postbyte or, for `orcc` and its like, its immediate. */
function operandAccess({syntax, names}: Instruction, opcode: number, operand: number): Access {
  const name = names[0];
  switch (syntax) {
    case 'setFlags':
      return {reads: Part.None, writes: operand};
    case 'clearFlags':
      return {reads: Part.None, writes: ~operand & Part.CC};
    case 'systemStack':
    case 'userStack': {
      const listed = stacked(operand);
      const parts = syntax === 'userStack' && listed & Part.U ? listed ^ Part.U ^ Part.S : listed;
      return name === 'pshs' || name === 'pshu' ? {reads: parts, writes: Part.None} : {reads: Part.None, writes: parts};
    }
    case 'registerPair':
      return pairAccess(name, operand);
    case 'blockPair':
    case 'blockTransfer': {
      const [from, to] = [sourceIn(operand), destinationIn(operand)];
      const [fromStep, toStep] = BLOCK_STEPS[opcode & 3];
      return {reads: from | to, writes: (fromStep ? from : Part.None) | (toStep ? to : Part.None)};
    }
    case 'bitTransfer': {
      const register = partNamed(BIT_REGISTERS[operand >> 6] ?? '');
      return {reads: register, writes: name === 'stbt' ? Part.None : register};
    }
    default:
      return {reads: Part.None, writes: Part.None};
  }
}

/** All that a legal instruction reads and writes. It allocates little if it is given a record to fill. */
export function accessOf(decoded: Decoded, out: Access = {reads: 0, writes: 0}): Access {
  const {form, opcode, postbyte} = decoded;
  const instruction = decoded.instruction as Instruction;
  ({reads: out.reads, writes: out.writes} = effectsOf(instruction) as Effects);
  if (form === Form.Direct || form === Form.Bit) out.reads |= Part.DP;
  if (form === Form.Indexed) {
    const {pointer, accumulator, step} = indexPartsOf(postbyte);
    out.reads |= pointer | accumulator;
    if (step !== 0) out.writes |= pointer;
  } else if (form === Form.Immediate && instruction.syntax === 'memory') {
    out.reads &= ~Part.Memory;
  } else if (form === Form.Immediate || form === Form.Registers || form === Form.Bit) {
    const {reads, writes} = operandAccess(instruction, opcode, form === Form.Immediate ? decoded.value : postbyte);
    out.reads |= reads;
    out.writes |= writes;
  }
  return out;
}
