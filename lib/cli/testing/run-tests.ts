import type {Diagnostic} from '../../core/diagnostics/diagnostic.js';
import {Fault, quoted} from '../../core/diagnostics/fault.js';
import {didYouMean} from '../../core/diagnostics/suggest.js';
import {readable} from '../../core/text/text.js';
import {type Console, END_OF_INPUT, translated} from '../../machine/systems/console.js';
import {tracer} from '../../machine/trace.js';
import {Atlas} from '../../testing/atlas.js';
import {Bench} from '../../testing/bench.js';
import type {Build, Suite, Test} from '../../testing/build.js';
import {BAIL_OUT, TAP_VERSION, tapPlan, tapPoint, type Verdict} from '../../testing/tap.js';
import {DEFAULT_TEST_CYCLES, runTest, watchUnsetReads} from '../../testing/test-run.js';
import {STANDARD} from '../caller.js';
import {descriptorChannel, relayChannel} from '../writing/channel.js';
import {writingTo} from '../writing/outputs.js';
import type {MachineJob} from './machine-job.js';
import {Measurement} from './measurement.js';

/** An endless test may print without end. */
const MOST_OUTPUT = 64 << 10;

export function chosenTests({options: {choices}}: MachineJob, {tests}: Suite): readonly Test[] {
  if (tests.length === 0) {
    throw new Fault('no-tests', 'the source has no test').note(
      'a test starts with `test "name"`, and ends with `endtest`',
    );
  }
  const takes = ({text, isWhole}: (typeof choices)[number], {name}: Test): boolean =>
    isWhole ? name === text : name.includes(text);
  for (const choice of choices) {
    if (tests.some((test) => takes(choice, test))) continue;
    throw new Fault(
      'no-tests',
      `no test has ${choice.isWhole ? 'the name' : 'in its name'} ${quoted(choice.text)}`,
    ).note(
      didYouMean(
        choice.text,
        tests.map(({name}) => name),
      ) ?? '--list-tests lists them',
    );
  }
  return choices.length === 0 ? tests : tests.filter((test) => choices.some((choice) => takes(choice, test)));
}

class TestRunner {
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
    this.bench = new Bench(build, suite, {is6309, usim: options.usim, console: translated(console)});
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

/** `--test`. `holdOutputs` gives what writes the files of the build, which is done only if every test passes. */
export async function runTests(job: MachineJob, holdOutputs: (build: Build) => () => Promise<void>): Promise<number> {
  const {relay} = job.caller;
  const channel = relay ? relayChannel(relay) : descriptorChannel(1);
  const say = (text: string): Promise<void> => writingTo(STANDARD, () => channel.send([Buffer.from(text)], false));
  await say(TAP_VERSION);
  let build, writeBuild, suite, tests;
  try {
    writeBuild = holdOutputs((build = job.build()));
    tests = chosenTests(job, (suite = build.assembleTests()));
  } catch (thrown) {
    await say(BAIL_OUT);
    throw thrown;
  }
  await say(tapPlan(tests.length));
  if (job.options.listsTests) return (await say(tests.map((test, i) => tapPoint(i + 1, test)).join('')), 0);

  const runner = new TestRunner(job, build, suite);
  let failures = 0;
  for (const [i, test] of tests.entries()) {
    const verdict = runner.run(test);
    if (verdict.error) failures++;
    await say(tapPoint(i + 1, test, verdict));
  }
  await say(`# ${tests.length - failures} passed, ${failures} failed\n`);
  const untested = build.modules.filter((module) => !tests.some(({subject}) => subject === module));
  for (const module of untested) runner.measurement.changeProgram(new Atlas(module));
  await runner.measurement.write(job.terminal, job.disk);
  if (failures === 0) await writeBuild();
  return Number(failures > 0);
}
