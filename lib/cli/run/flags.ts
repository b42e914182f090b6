// The flags of `lwrun-s` that `lwasm-s --run` has too.
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import type {Flag} from '../parser.js';

export class RunOptions {
  usim = false;
  binary = false;
  trace = false;
  maxCycles: number | undefined = undefined;
}

function cyclesIn(text: string): number {
  const count = /^\d[\d,_]*(?:e\d+)?$/i.test(text) ? Number(text.replace(/[,_]/g, '')) : 0;
  if (Number.isSafeInteger(count) && count > 0) return count;
  throw new Fault('bad-usage', `--max-cycles needs a whole number above 0, not ${quoted(text)}`);
}

export const RUN_FLAGS: readonly Flag<RunOptions>[] = [
  ['--usim', "give the program the console and exit of CMOC's simulator", (options) => (options.usim = true)],
  ['--binary', "do not translate the program's line ends", (options) => (options.binary = true)],
  ['--trace', 'show each step on standard error', (options) => (options.trace = true)],
  ['--max-cycles=N', 'fail if the program takes more', (options, text) => (options.maxCycles = cyclesIn(text))],
];
