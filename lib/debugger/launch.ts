// From the fields of a launch or attach request to a program on a target.
import path from 'node:path';
import {isPersonal, STANDARD} from '../cli/caller.js';
import type {Terminal} from '../cli/terminal.js';
import {MachineJob} from '../cli/testing/machine-job.js';
import {chosenTests} from '../cli/testing/test-choice.js';
import {Fault, quoted} from '../core/diagnostics/fault.js';
import {diagnosticOf} from '../core/diagnostics/reporter.js';
import {statIfPresent} from '../core/host/paths.js';
import {Machine} from '../machine/machine.js';
import {labelText} from '../machine/names.js';
import {start} from '../machine/systems/start.js';
import {Atlas} from '../testing/atlas.js';
import {Bench} from '../testing/bench.js';
import type {Build} from '../testing/build.js';
import {executableOf, sceneOfRun} from '../testing/program-run.js';
import {ReplayingConsole} from './built-in/console.js';
import {BuiltInTarget} from './built-in/target.js';
import type {Debuggee} from './debuggee.js';
import {differenceIn} from './gdb/differences.js';
import {findModule} from './gdb/os9-module.js';
import {AS_ASSEMBLED, load} from './gdb/placing.js';
import {connectTo, leave} from './gdb/stub.js';
import {GdbTarget} from './gdb/target.js';
import type {Output} from './output.js';
import type {Order} from './order.js';
import {Statements} from './statements.js';
import {NO_TRAPS} from './target.js';

export interface Surroundings {
  /** Its folder is the order's. */
  readonly terminal: Terminal;
  readonly output: Output;
  /** Hears that a stub has gone while nothing was asked of it. */
  readonly lost: (fault: Fault) => void;
}

type Started = Pick<Debuggee, 'target' | 'first' | 'root'> & {readonly atlas: Atlas};

function onBuiltIn({test, input}: Order, job: MachineJob, build: Build, {output}: Surroundings): Started {
  const {is6309, args, options} = job;
  const console = new ReplayingConsole(output, options.binary);
  // A test has no input, as under --test.
  if (input !== undefined) console.type(input);
  if (input !== undefined || test !== undefined) console.type(undefined);
  if (test === undefined) {
    const machine = new Machine(is6309);
    const {base} = start(machine, executableOf(build), {console, usim: options.usim, args});
    const {atlas} = sceneOfRun(build, machine, base);
    const target = new BuiltInTarget(machine, atlas, console);
    return {target, atlas, root: labelText(atlas, machine.registers.pc), first: target.begin()};
  }
  options.choices.splice(0, Infinity, {text: test, isWhole: true});
  const suite = build.assembleTests();
  const [chosen] = chosenTests(job.options.choices, suite.tests);
  const {machine, atlas} = new Bench(build, suite, {is6309, usim: options.usim, console}).setUp(chosen);
  const target = new BuiltInTarget(machine, atlas, console, chosen.lines.at(-1)?.address);
  return {target, atlas, root: `test "${test}"`, first: target.begin()};
}

async function onStub(
  address: string,
  {attaches}: Order,
  job: MachineJob,
  build: Build,
  surroundings: Surroundings,
): Promise<Started> {
  const {output, lost, terminal} = surroundings;
  const executable = executableOf(build);
  const {segments, kind} = executable;
  const stub = await connectTo(address, {lost, print: (bytes) => bytes.forEach((byte) => output.byte('stdout', byte))});
  try {
    const loads = kind === 'bare' && !attaches;
    const placing = loads
      ? await load(stub, executable)
      : kind === 'os9'
        ? await findModule(stub, segments[0].bytes)
        : AS_ASSEMBLED;
    if (loads && placing.exit === undefined)
      output.note("The machine's stack cannot be used, so the program has nowhere to return to.");
    const atlas = new Atlas(build.modules[0], placing.base);
    const difference = await differenceIn(stub.memory, segments, atlas);
    if (difference && build.product.program.run.settings.warnings.has('memory-differs')) {
      terminal.show(diagnosticOf(difference, difference.place), job.caller.folder);
    }
    const target = new GdbTarget(stub, placing, atlas);
    const root = loads ? labelText(atlas, executable.entry ?? 0) : undefined;
    return {target, atlas, root, first: await target.finishInstruction(NO_TRAPS)};
  } catch (fault) {
    await leave(stub);
    throw fault;
  }
}

function jobFor({args}: Order, terminal: Terminal): MachineJob {
  const job = new MachineJob(['--run', ...args], terminal);
  const {folder} = job.caller;
  if (!statIfPresent(folder)?.isDirectory()) throw new Fault('bad-usage', `${quoted(folder)} is no folder`);
  if (job.request.files.some((file) => file === STANDARD || isPersonal(file))) {
    throw new Fault('bad-usage', '`args` must name the source file: a debugger cannot show standard input');
  }
  return job;
}

/** Throws a `Fault`, or a `Failure` once the errors of the source are shown. */
export async function launch(order: Order, surroundings: Surroundings): Promise<Debuggee> {
  const {terminal} = surroundings;
  const job = jobFor(order, terminal);
  try {
    const build = job.build();
    const {atlas, ...started} =
      order.gdb === undefined
        ? onBuiltIn(order, job, build, surroundings)
        : await onStub(order.gdb, order, job, build, surroundings);
    const {folder} = job.caller;
    return {
      ...started,
      program: build.product.program,
      statements: new Statements(atlas, path.resolve(folder)),
      report: (diagnostic) => terminal.show(diagnostic, folder),
    };
  } finally {
    job.close();
  }
}
