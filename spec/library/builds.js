import fs from 'node:fs';
import test from 'ava';
import {commandNamed} from '../support/in-process.js';
import {randomBuild} from '../support/random-build.js';
import {inFolder} from '../support/shell.js';

/** A file is read, then summarized, then gives a precedent, and then follows it. */
const ROUNDS = 4;

/** Only for one job among many are files of definitions summarized. Gives each job's outcome in each round. */
async function outcomesOf({files, jobs}, hasManyJobs) {
  const outcomes = jobs.map(() => []);
  await inFolder(files, async (folder) => {
    const contentsOf = (name) => fs.existsSync(`${folder}/${name}`) && fs.readFileSync(`${folder}/${name}`, 'latin1');
    for (let round = 0; round < (hasManyJobs ? ROUNDS : 1); round++) {
      for (const [i, job] of jobs.entries()) {
        const messages = [];
        const complain = (bytes) => messages.push(String(bytes));
        const caller = {folder, environment: {}, isTerminal: () => false, complain, hasManyJobs};
        const status = await commandNamed('lwasm-s').run(job.split(' '), caller);
        outcomes[i].push({status, messages, code: contentsOf(`out${i}`), map: contentsOf(`map${i}`)});
      }
    }
  });
  return outcomes;
}

test('jobs that share files of definitions give what each gives alone', async (t) => {
  const statuses = new Set();
  for (let seed = 1; seed <= 24; seed++) {
    const build = randomBuild(seed, 6);
    const alone = (await outcomesOf(build, false)).flat();
    const repeated = alone.map((outcome) => Array(ROUNDS).fill(outcome));
    t.deepEqual(await outcomesOf(build, true), repeated, `seed ${seed}`);
    for (const {status} of alone) statuses.add(status);
  }
  t.deepEqual([...statuses].sort(), [0, 1]);
});
