import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {readable} from '../../core/text/text.js';
import {type Console, consoleFor, END_OF_INPUT} from '../../machine/systems/console.js';
import {tracer} from '../../machine/trace.js';
import {Bench} from '../../testing/bench.js';
import type {Build, Suite, Test} from '../../testing/build.js';
import type {Verdict} from '../../testing/tap.js';
import {DEFAULT_TEST_CYCLES, runTest, watchUnsetReads} from '../../testing/test-run.js';
import type {MachineJob} from './machine-job.js';
import {Measurement} from './measurement.js';

/** An endless test may print without end. */
const MOST_OUTPUT = 64 << 10;

/** Runs one test after another, and shows their messages. */
export class TestRunner {
  readonly measurement: Measurement;
  private readonly bench: Bench;
  private readonly warned = new Set<string>();
  private output = '';

  constructor(
    private readonly job: MachineJob,
    private readonly build: Build,
    suite: Suite,
  ) {
    const {options, is6309} = job;
    const console: Console = {
      read: () => END_OF_INPUT,
      write: (byte) => void (this.output.length < MOST_OUTPUT && (this.output += String.fromCharCode(byte))),
    };
    this.bench = new Bench(build, suite, {is6309, usim: options.usim, console: consoleFor(console, options)});
    this.measurement = new Measurement(options.measuring);
  }

  run(test: Test): Verdict {
    const {job, measurement} = this;
    const {warnings} = this.build.product.program.run.settings;
    const scene = this.bench.setUp(test);
    const {machine, atlas, program} = scene;
    const found: Diagnostic[] = [];
    this.output = '';
    machine.observer = job.options.trace ? tracer(machine, atlas, (line) => job.terminal.print(line)) : undefined;
    measurement.watch(machine, atlas, {title: `test "${test.name}"`, program});
    if (warnings.has('unset-memory')) {
      watchUnsetReads(test, scene, warnings.fail ? new Set() : this.warned, (warning) =>
        found.push(warnings.fail ? {...warning, severity: 'error'} : warning),
      );
    }
    const error = runTest(test, scene, job.options.maxCycles ?? DEFAULT_TEST_CYCLES);
    measurement.setAside(atlas);
    if (error) found.push(error);
    for (const diagnostic of found) job.terminal.show(diagnostic, job.caller.folder);
    const cycles = scene.state.cycles() ?? 0;
    return {cycles, output: readable(this.output), error: found.findLast(({severity}) => severity === 'error')};
  }
}
