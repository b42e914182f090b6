import fs from 'node:fs';
import test from 'ava';
import {commandNamed} from '../support/in-process.js';
import {randomBuild} from '../support/random-build.js';
import {inFolder} from '../support/shell.js';

const ROUNDS = 2;

/** `outcomes` has each job's, round by round. */
function resultOf({files, jobs}, hasManyJobs) {
  return inFolder(files, async (folder) => {
    const outcomes = jobs.map(() => []);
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
    return {outcomes};
  });
}

test('jobs that share files of definitions give what each gives alone', async (t) => {
  const statuses = new Set();
  for (let seed = 1; seed <= 24; seed++) {
    const build = randomBuild(seed, 6);
    const {outcomes, written} = await resultOf(build, false);
    const repeated = outcomes.map(([alone]) => Array(ROUNDS).fill(alone));
    t.deepEqual(await resultOf(build, true), {outcomes: repeated, written}, `seed ${seed}`);
    for (const [{status}] of outcomes) statuses.add(status);
  }
  t.deepEqual([...statuses].sort(), [0, 1]);
});
