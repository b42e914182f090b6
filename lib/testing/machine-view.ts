// What an expression sees of a machine.
import type {Live} from '../assembler/functions/live.js';
import type {Machine} from '../machine/machine.js';
import {FLAGS, type RegisterName, REGISTERS} from '../machine/registers.js';
import type {Atlas} from './atlas.js';

/** The built-in machine, or an emulator's. */
export interface State {
  /** Undefined if this processor has none of that name. */
  register(name: RegisterName): number | undefined;
  byte(address: number): number;
  /** Since the start, if they are counted. */
  cycles(): number | undefined;
}

type Reader = (state: State) => number | undefined;

const mapped = (value: number | undefined, change: (value: number) => number): number | undefined =>
  value === undefined ? undefined : change(value);

const READERS = new Map<string, Reader>([
  ...REGISTERS.map(({name}): [string, Reader] => [`cpu.${name}`, (state) => state.register(name)]),
  ...Object.entries(FLAGS).map(([name, mask]): [string, Reader] => [
    `cc.${name}`,
    (state) => Number(((state.register('cc') ?? 0) & mask) !== 0),
  ]),
  // Values have 32 bits and a sign.
  ['cpu.q', (state) => mapped(state.register('q'), (q) => q | 0)],
  ['cpu.cycles', (state) => mapped(state.cycles(), (cycles) => Math.min(cycles, 2 ** 31 - 1))],
]);

export const MACHINE_NAMES: readonly string[] = [...READERS.keys()];

/** With an atlas, the labels of an OS-9 module are where it has been put. */
export const liveOn = (state: State, atlas?: Atlas): Live => ({
  shiftOf: atlas?.shift ? (symbol) => (atlas.isLabel(symbol) ? atlas.shift : 0) : undefined,
  named: (name) => READERS.get(name.toLowerCase())?.(state),
  memory: (address, size) =>
    size === 1 ? state.byte(address) : (state.byte(address) << 8) | state.byte((address + 1) & 0xffff),
});

const ONLY_6309 = new Set(REGISTERS.filter(({only6309}) => only6309).map(({name}) => name));

/** Cycles count from now. */
export function stateOf(machine: Machine): State {
  const start = machine.cycles;
  return {
    register: (name) => (machine.is6309 || !ONLY_6309.has(name) ? machine.registers[name] : undefined),
    byte: (address) => machine.memory.peek(address),
    cycles: () => machine.cycles - start,
  };
}
