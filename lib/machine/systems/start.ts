import type {Executable} from '../loading/executable.js';
import type {Machine} from '../machine.js';
import {startBare} from './bare.js';
import type {Console} from './console.js';
import {startProcess} from './os9-process.js';
import {startUsim} from './usim.js';

export interface StartOptions {
  readonly console: Console;
  /** For a bare program: the board of CMOC's simulator. */
  readonly usim?: boolean;
  /** For an OS-9 module. */
  readonly args?: readonly string[];
  readonly moduleAddress?: number;
}

/** Loads a program, and sets up what it expects around it. `base` is where an OS-9 module went, and else 0. */
export function start(machine: Machine, {kind, segments, entry}: Executable, options: StartOptions): {base: number} {
  const {console, usim, args = [], moduleAddress} = options;
  let base = 0;
  if (kind === 'os9') {
    base = startProcess(machine, segments[0].bytes, console, args, moduleAddress);
  } else {
    if (usim) startUsim(machine, console);
    for (const {address, bytes} of segments) machine.memory.load(address, bytes);
    if (!usim) startBare(machine, console);
  }
  if (entry !== undefined) machine.registers.pc = base + entry;
  return {base};
}
