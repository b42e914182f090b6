// An `expect` of the program has the address of the line after it, but a jump to a label of that line passes it by.
import {takenUnder} from '../core/language/branches.js';
import {Cpu} from '../core/language/cycles.js';
import {disassemble} from '../core/language/disassembly.js';
import type {Machine} from '../machine/machine.js';
import {Flag} from '../machine/registers.js';
import type {Atlas} from './atlas.js';
import type {SourceLine} from './source-line.js';

/** The lines next to one, in a direction, up to the first that has a size. */
function neighbours(lines: readonly SourceLine[], index: number, step: 1 | -1): SourceLine[] {
  const found: SourceLine[] = [];
  for (let i = index + step; !found.at(-1)?.size; i += step) {
    const line: SourceLine | undefined = lines[i];
    if (!line || line.address + (step < 0 ? line.size : 0) !== lines[index].address) break;
    if (line.kind !== 'variable') found.push(line);
  }
  return found;
}

const labelsOn = (lines: readonly SourceLine[]): number[] => lines.flatMap(({label}) => label?.symbol ?? []);

/** Gives the test of whether a machine at the address of an `expect` has come through that line. */
export function reachOf(lines: readonly SourceLine[], index: number): (machine: Machine, atlas: Atlas) => boolean {
  const later = labelsOn(neighbours(lines, index, 1));
  if (later.length === 0) return () => true;
  const above = neighbours(lines, index, -1);
  const earlier = labelsOn([lines[index], ...above.filter(({size}) => size === 0)]);
  const before = above.at(-1);
  return (machine, atlas) => {
    const from = atlas.lineAt(machine.instructionAddress);
    const names = (labels: number[]): boolean => from?.uses.some((symbol) => labels.includes(symbol)) === true;
    if (from !== undefined && from === before) return !(names(later) && hasJumped(from, machine));
    if (names(later)) return false;
    return earlier.length > 0 || hasReturned(machine);
  };
}

function hasReturned(machine: Machine): boolean {
  const from = machine.instructionAddress;
  return machine.isProvided(from) || disassemble((at) => machine.memory.peek(at), from, Cpu.H6309).isReturn;
}

/** For an instruction that names the address right after it. Branches leave the flags as they found them. */
function hasJumped({operation, bytes}: SourceLine, {registers}: Machine): boolean {
  const opcode = bytes[0] === 0x10 ? bytes[1] : bytes[0];
  return opcode >> 4 === 2
    ? ((takenUnder(opcode) >> (registers.cc & Flag.NZVC)) & 1) === 1
    : /^(?:jmp|jsr|l?bsr|lbra)$/.test(operation);
}

/** Whether the code after an `expect` lies under that of another bank. */
export function isHidden(atlas: Atlas, index: number): boolean {
  const next = neighbours(atlas.ownLines, index, 1).at(-1);
  return next !== undefined && next.size > 0 && atlas.lineAt(atlas.addressOf(next)) !== next;
}
