import test from 'ava';
import {commandNamed} from '../support/in-process.js';
import {randomBuild} from '../support/random-build.js';
import {inFolder} from '../support/shell.js';

/** Only for one job among many are files of definitions summarized. */
const outcomeOf = ({files, jobs}, hasManyJobs) =>
  inFolder(files, async (folder) => {
    const [statuses, messages] = [[], []];
    const complain = (bytes) => messages.push(String(bytes));
    const caller = {folder, environment: {}, isTerminal: () => false, complain, hasManyJobs};
    for (const job of jobs) statuses.push(await commandNamed('lwasm-s').run(job.split(' '), caller));
    return {statuses, messages};
  });

test('jobs that share files of definitions give what each gives alone', async (t) => {
  const statuses = new Set();
  for (let seed = 1; seed <= 24; seed++) {
    const build = randomBuild(seed, 6);
    const alone = await outcomeOf(build, false);
    t.deepEqual(await outcomeOf(build, true), alone, `seed ${seed}`);
    for (const status of alone.statuses) statuses.add(status);
  }
  t.deepEqual([...statuses].sort(), [0, 1]);
});
