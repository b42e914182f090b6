import {R, type Registers, REGISTERS} from '../registers.js';
import type {Processor} from './processor.js';

/** The registers by their names, for everyone but the instructions. */
export function registersOf(cpu: Processor): Registers {
  const registers = {} as Registers;
  for (const {name} of REGISTERS) {
    const access: PropertyDescriptor =
      name === 'q'
        ? {get: () => cpu.q >>> 0, set: (value: number) => (cpu.q = value)}
        : {get: () => cpu.get(R[name]), set: (value: number) => cpu.assign(R[name], value)};
    Object.defineProperty(registers, name, {...access, enumerable: true});
  }
  return Object.seal(registers);
}
