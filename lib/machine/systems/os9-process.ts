// Starts a module as OS-9 starts a process.
import {Fault} from '../../core/diagnostics/fault.js';
import {grouped} from '../../core/text/text.js';
import {Header} from '../loading/binaries.js';
import type {Machine} from '../machine.js';
import type {Console} from './console.js';
import {TOP_OF_RAM} from './free-space.js';
import {inPages, PAGE, serveSystemCalls} from './os9-calls.js';

/** Gives the address of the module, which is at the top of memory unless `wanted` says where. */
export function startProcess(
  machine: Machine,
  module: Uint8Array,
  console: Console,
  args: readonly string[],
  wanted: number | undefined,
): number {
  const {memory, registers} = machine;
  const parameters = Buffer.from(`${args.join(' ')}\r`);
  const base = wanted ?? TOP_OF_RAM - inPages(module.length);
  const size = inPages(((module[Header.DataSize] << 8) | module[Header.DataSize + 1]) + parameters.length);
  // The data area is at 0, as under Level 2, unless the module is in the way.
  const [start, limit] = size <= base ? [0, base - (base % PAGE)] : [inPages(base + module.length), TOP_OF_RAM];
  if (base < 0 || start + size > limit) {
    const needs = `${grouped(module.length)} bytes, and ${grouped(size)} for its data and arguments`;
    throw new Fault('not-runnable', `the module does not fit in memory: it needs ${needs}`);
  }
  const top = start + size;
  memory.load(base, module);
  memory.load(top - parameters.length, parameters);
  registers.u = start;
  registers.dp = start / PAGE;
  registers.y = top;
  registers.x = registers.s = top - parameters.length;
  registers.d = parameters.length;
  registers.cc = 0;
  serveSystemCalls(machine, console, machine.keep({start, top, limit}));
  return base;
}
