// Assembles mutated sources and links damaged objects, archives and scripts, and fails on a crash or a hang.
//   npm run fuzz -- [COUNT] [FIRST_SEED]
import {isMainThread, Worker, workerData} from 'node:worker_threads';
import * as library from '../../dist/index.js';
import {linkJob, tryDamagedLink} from '../support/linking.js';
import {corpus, mutant, tryMutant} from '../support/mutations.js';

const HANG_SECONDS = 20;
const [SEED, ASSEMBLED, CRASHED] = [0, 1, 2];

// The work is in a thread of its own, so that a hang can be seen from outside it.
if (isMainThread) {
  const [count = 10_000, firstSeed = 1] = process.argv.slice(2).map(Number);
  const state = new Int32Array(new SharedArrayBuffer(12));
  const worker = new Worker(new URL(import.meta.url), {workerData: {count, firstSeed, state}});
  let seedBefore;
  const watchdog = setInterval(() => {
    if (state[SEED] !== seedBefore) return void (seedBefore = state[SEED]);
    console.log(`seed ${seedBefore} hangs`);
    process.exit(1);
  }, HANG_SECONDS * 1000);
  worker.on('exit', (status) => {
    clearInterval(watchdog);
    console.log(
      `${count} inputs: ${state[ASSEMBLED]} accepted, ${count - state[ASSEMBLED] - state[CRASHED]} refused, ${state[CRASHED]} crashed`,
    );
    process.exitCode = status || Number(state[CRASHED] > 0);
  });
} else {
  const {count, firstSeed, state} = workerData;
  const sources = corpus();
  const links = await Promise.all(Array.from({length: 50}, (_, seed) => linkJob(library, seed)));
  const attempt = (seed) =>
    seed % 4 === 0
      ? tryDamagedLink(library, links[(seed / 4) % links.length], seed)
      : tryMutant(library, mutant(sources, seed));
  for (state[SEED] = firstSeed; state[SEED] < firstSeed + count; state[SEED]++) {
    try {
      state[ASSEMBLED] += await attempt(state[SEED]);
    } catch (error) {
      state[CRASHED]++;
      console.log(`seed ${state[SEED]}: ${error.stack}`);
    }
  }
}
