import type {MachineJob} from '../../cli/testing/machine-job.js';
import {chosenTests} from '../../cli/testing/test-choice.js';
import {Machine} from '../../machine/machine.js';
import {labelText} from '../../machine/names.js';
import {start} from '../../machine/systems/start.js';
import {Bench} from '../../testing/bench.js';
import type {Build} from '../../testing/build.js';
import {executableOf, sceneOfRun} from '../../testing/program-run.js';
import type {Started} from '../debuggee.js';
import type {Order} from '../order.js';
import type {Output} from '../output.js';
import {ReplayingConsole} from './console.js';
import {BuiltInTarget} from './target.js';

function startProgram({is6309, args, options}: MachineJob, build: Build, console: ReplayingConsole): Started {
  const machine = new Machine(is6309);
  const {base} = start(machine, executableOf(build), {console, usim: options.usim, args});
  const {atlas} = sceneOfRun(build, machine, base);
  const target = new BuiltInTarget(machine, atlas, console);
  return {target, atlas, root: labelText(atlas, machine.registers.pc), first: target.begin()};
}

function startTest(name: string, {is6309, options}: MachineJob, build: Build, console: ReplayingConsole): Started {
  const suite = build.assembleTests();
  const [test] = chosenTests([{text: name, isWhole: true}], suite.tests);
  const {machine, atlas} = new Bench(build, suite, {is6309, usim: options.usim, console}).setUp(test);
  const target = new BuiltInTarget(machine, atlas, console, test.lines.at(-1)?.address);
  return {target, atlas, root: `test "${name}"`, first: target.begin()};
}

/** Sets the machine up as `--run` or `--test` does. */
export function startBuiltIn({test, input}: Order, job: MachineJob, build: Build, output: Output): Started {
  const console = new ReplayingConsole(output, job.options);
  if (input !== undefined) console.type(input);
  // Nobody types for a test.
  if (input !== undefined || test !== undefined) console.type(undefined);
  return test === undefined ? startProgram(job, build, console) : startTest(test, job, build, console);
}
