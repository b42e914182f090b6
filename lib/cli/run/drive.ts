// Runs a program as a filter on this process's standard streams.
import {Fault} from '../../core/diagnostics/fault.js';
import {explain, tooManyCycles} from '../../machine/explain.js';
import {requireProgram} from '../../machine/loading/binaries.js';
import type {Executable} from '../../machine/loading/executable.js';
import {Machine} from '../../machine/machine.js';
import type {Names} from '../../machine/names.js';
import type {Stop} from '../../machine/stop.js';
import {type Console, consoleFor} from '../../machine/systems/console.js';
import {start} from '../../machine/systems/start.js';
import {tracer} from '../../machine/trace.js';
import type {Terminal} from '../terminal.js';
import type {RunOptions} from './flags.js';
import {Input} from './input.js';
import {Output} from './output.js';

/** Cycles between two looks at the streams: a few milliseconds' worth. */
const SLICE = 1 << 21;
const TRACED_SLICE = 1 << 12;

export interface RunJob extends RunOptions {
  readonly is6309: boolean;
  readonly args: readonly string[];
  /** Called once the program is loaded, with the address of an OS-9 module or else 0. It may set hooks and an observer. */
  prepare(machine: Machine, base: number): Names;
}

function addTrace(machine: Machine, names: Names, output: Output): void {
  const other = machine.observer;
  const trace = tracer(machine, names, (line) => Buffer.from(line).forEach((byte) => output.write(byte, 2)));
  machine.observer = (...step) => (other?.(...step), trace(...step));
}

function runToEnd(machine: Machine, {maxCycles = Infinity, trace}: RunOptions, input: Input, output: Output): Stop {
  for (;;) {
    // One cycle more lets a program end that takes exactly the limit.
    const stop = machine.run(Math.min(trace ? TRACED_SLICE : SLICE, maxCycles + 1 - machine.cycles));
    output.flush();
    const failure = output.failure ?? input.failure;
    if (failure) throw failure;
    if (output.isClosed) return {reason: 'exit', status: 0};
    if (stop.reason === 'fault') return stop;
    if (machine.cycles > maxCycles) {
      return {reason: 'fault', fault: tooManyCycles(maxCycles), address: machine.instructionAddress};
    }
    if (stop.reason === 'exit') return stop;
    if (stop.reason === 'input') input.wait();
    input.betweenSlices();
  }
}

/** Gives the exit status. No signal has a handler meanwhile, so Ctrl-C ends the process. */
export function runOnStreams(executable: Executable, job: RunJob, terminal: Terminal): number {
  terminal.caller.relay?.handOver();
  if (executable.kind === 'os9') requireProgram(executable.segments[0].bytes);
  else if (job.args.length > 0) throw new Fault('bad-usage', 'only an OS-9 program takes arguments');
  const machine = new Machine(job.is6309);
  const [input, output] = [new Input(executable.kind === 'bare'), new Output()];
  const streams: Console = {read: () => input.read(), write: (byte, path) => output.write(byte, path)};
  const {base} = start(machine, executable, {...job, console: consoleFor(streams, job)});
  const names = job.prepare(machine, base);
  if (job.trace) addTrace(machine, names, output);
  try {
    const stop = runToEnd(machine, job, input, output);
    if (stop.reason === 'fault') terminal.show(explain(machine, stop.fault, stop.address, names));
    return stop.reason === 'exit' ? stop.status : 1;
  } finally {
    input.close();
  }
}
