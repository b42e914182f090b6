import {Cpu} from '../core/language/cycles.js';
import {LONGEST_INSTRUCTION} from '../core/language/decoding.js';
import {disassemble, type Disassembly} from '../core/language/disassembly.js';
import type {Target} from './target.js';

/** Reads the first instruction of `bytes`, which lie at `address`. */
export const instructionIn = (
  bytes: Uint8Array,
  address: number,
  {is6309}: Pick<Target, 'is6309'>,
  nameOf?: (address: number) => string | undefined,
): Disassembly =>
  disassemble((at) => bytes[(at - address) & 0xffff] ?? 0, address, is6309 ? Cpu.H6309 : Cpu.M6809, nameOf);

export const instructionAt = async (address: number, target: Target): Promise<Disassembly> =>
  instructionIn(await target.read(address, LONGEST_INSTRUCTION), address, target);
