import {Cpu} from '../core/language/cycles.js';
import {disassemble} from '../core/language/disassembly.js';
import type {Machine} from '../machine/machine.js';
import {takenUnder} from '../machine/processor/jumps.js';
import {Flag} from '../machine/registers.js';
import type {Atlas} from './atlas.js';
import {breachOf} from './expectation.js';
import {liveOn, type State} from './machine-view.js';
import type {SourceLine} from './source-line.js';

/** A machine with a program in it. */
export interface Scene {
  readonly machine: Machine;
  readonly atlas: Atlas;
  readonly state: State;
  readonly stubs?: ReadonlyMap<number, number>;
  /** Hears of an `expect` that reads memory which nothing has set. */
  onUnsetRead?: (address: number, expectation: SourceLine) => void;
}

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

/**
 * An `expect` of the program has the address of the line after it, but a jump to a label of that line passes it by.
 * Gives the test of whether the machine, now at that address, has come through the `expect`.
 */
function reachOf(lines: readonly SourceLine[], index: number): (scene: Scene) => boolean {
  const later = labelsOn(neighbours(lines, index, 1));
  if (later.length === 0) return () => true;
  const above = neighbours(lines, index, -1);
  const earlier = labelsOn([lines[index], ...above.filter(({size}) => size === 0)]);
  const before = above.at(-1);
  return ({machine, atlas}) => {
    const from = atlas.lineAt(machine.instructionAddress);
    const names = (labels: number[]): boolean => from?.uses.some((symbol) => labels.includes(symbol)) === true;
    if (from !== undefined && from === before) return !(names(later) && hasJumped(from, machine));
    if (names(later)) return false;
    const read = (address: number): number => machine.memory.peek(address);
    return earlier.length > 0 || disassemble(read, machine.instructionAddress, Cpu.H6309).isReturn;
  };
}

/** For an instruction that names the address right after it. Branches leave the flags as they found them. */
function hasJumped({operation, bytes}: SourceLine, {registers}: Machine): boolean {
  const opcode = bytes[0] === 0x10 ? bytes[1] : bytes[0];
  return opcode >> 4 === 2
    ? ((takenUnder(opcode) >> (registers.cc & Flag.NZVC)) & 1) === 1
    : /^(?:jmp|jsr|l?bsr|lbra)$/.test(operation);
}

/** Checks each `expect` among an atlas's own lines whenever it is reached. Gives what takes the hooks away. */
export function hookExpectations(atlas: Atlas, machine: Machine, sceneNow: () => Scene): (() => void)[] {
  const lines = atlas.ownLines;
  return lines.flatMap((line, index) => {
    const {demand, size} = line;
    if (demand?.kind !== 'expect') return [];
    const address = atlas.addressOf(line);
    const next = size > 0 ? line : neighbours(lines, index, 1).at(-1);
    const isInHiddenBank = next?.size && atlas.lineAt(address) !== next;
    if (isInHiddenBank) return [];
    const isReached = size > 0 ? () => true : reachOf(lines, index);
    return machine.onAddress(address, () => {
      const scene = sceneNow();
      if (scene.stubs?.has(address) || !isReached(scene)) return;
      const byte = (at: number): number => (
        machine.memory.isSet(at) || scene.onUnsetRead?.(at, line),
        scene.state.byte(at)
      );
      const fault = breachOf(demand, liveOn({...scene.state, byte}, scene.atlas), scene.atlas);
      // The room that it takes in a test costs no cycles.
      if (size > 0) machine.registers.pc = address + size;
      if (!fault) return;
      fault.place = line.place;
      machine.stop({reason: 'fault', fault, address});
    });
  });
}
