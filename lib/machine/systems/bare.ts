// What a program finds without an operating system: a stack, the two console vectors of Color BASIC, and a way back.
import type {Machine} from '../machine.js';
import {Flag} from '../registers.js';
import type {Console} from './console.js';
import {freeSpace} from './free-space.js';
import {Teletype} from './teletype.js';

const POLL_VECTOR = 0xa000;
const PRINT_VECTOR = 0xa002;

/** The host's routines stand just under the vectors, where no machine has code. They take no memory. */
export const enum Host {
  Poll = 0xffe0,
  Print,
  Exit,
  /** For the library's calls. */
  Return,
}

/** The first of these that is free is the stack. */
const STACK_SIZES = [0x400, 0x40, 2];

export function startBare(machine: Machine, console: Console): void {
  const {memory, registers} = machine;
  const teletype = new Teletype(machine, console);
  machine.provide(Host.Poll, () => {
    const key = (registers.a = teletype.poll());
    registers.cc = (registers.cc & ~Flag.NZV) | (key === 0 ? Flag.Z : 0) | (key & 0x80 ? Flag.N : 0);
  });
  machine.provide(Host.Print, () => teletype.print(registers.a));
  machine.onAddress(Host.Exit, () => machine.stop({reason: 'exit', status: 0}));
  if (!memory.isSet(POLL_VECTOR) && !memory.isSet(POLL_VECTOR + 1)) memory.pokeWord(POLL_VECTOR, Host.Poll);
  if (!memory.isSet(PRINT_VECTOR) && !memory.isSet(PRINT_VECTOR + 1)) memory.pokeWord(PRINT_VECTOR, Host.Print);

  // A program that fills memory must set up a stack of its own.
  for (const size of STACK_SIZES) {
    const stack = freeSpace(memory, size);
    if (stack === undefined) continue;
    registers.s = stack + size - 2;
    return memory.pokeWord(registers.s, Host.Exit);
  }
}
