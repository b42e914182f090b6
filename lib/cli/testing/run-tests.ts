import {Atlas} from '../../testing/atlas.js';
import {BAIL_OUT, TAP_VERSION, tapPlan, tapPoint} from '../../testing/tap.js';
import {STANDARD} from '../caller.js';
import {descriptorChannel, relayChannel} from '../writing/channel.js';
import {writingTo} from '../writing/outputs.js';
import type {MachineJob} from './machine-job.js';
import {chosenTests} from './test-choice.js';
import {TestRunner} from './test-runner.js';

/** `--test`. The files of the build are written only if every test passes. */
export async function runTests(job: MachineJob): Promise<number> {
  const {relay} = job.caller;
  const channel = relay ? relayChannel(relay) : descriptorChannel(1);
  const say = (text: string): Promise<void> => writingTo(STANDARD, () => channel.send([Buffer.from(text)], false));
  await say(TAP_VERSION);
  let build, writeBuild, suite, tests;
  try {
    build = job.build();
    writeBuild = job.holdOutputs(build);
    suite = build.assembleTests();
    tests = chosenTests(job.options.choices, suite.tests);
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
