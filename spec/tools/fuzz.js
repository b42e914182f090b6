// Assembles mutated sources and links damaged objects, archives and scripts, and fails on a crash or a hang,
// or if a source gives other bytes once it is flattened.
//   npm run fuzz -- [COUNT] [FIRST_SEED]
import {isMainThread, Worker, workerData} from 'node:worker_threads';
import * as library from '../../dist/index.js';
import {inProcess} from '../support/in-process.js';
import {linkJob, tryDamagedLink} from '../support/linking.js';
import {corpus, mutant, tryMutant} from '../support/mutations.js';

const HANG_SECONDS = 20;
const [SEED, ASSEMBLED, CRASHED] = [0, 1, 2];

/** Object files hold names, the time changes, and an `includebin` would name a folder that is gone. */
async function tryFlattened({source, options}) {
  const {format, pragmas, files} = options;
  if (format === 'obj' || /dt[sb]|includebin/i.test(Object.values(files).join().replaceAll('\0', ''))) return;
  const flags = [`--format=${format}`, ...pragmas.map((name) => `-p${name}`)].join(' ');
  const {stdout} = await inProcess(`lwasm-s --flatten ${flags} main.asm`, files);
  const [whole, flat] = await Promise.all([library.assemble(source, options), library.assemble(stdout, {format})]);
  if (Buffer.compare(whole.code, flat.code) !== 0) throw new Error('the flattened source gives other bytes');
}

async function trySource(input) {
  const isAccepted = await tryMutant(library, input);
  if (isAccepted) await tryFlattened(input);
  return isAccepted;
}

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
      `${count} inputs: ${state[ASSEMBLED]} accepted, ${count - state[ASSEMBLED] - state[CRASHED]} refused, ${state[CRASHED]} failed`,
    );
    process.exitCode = status || Number(state[CRASHED] > 0);
  });
} else {
  const {count, firstSeed, state} = workerData;
  const sources = corpus();
  const links = await Promise.all(Array.from({length: 50}, (_, seed) => linkJob(library, seed)));
  const attempt = (seed) =>
    seed % 4 === 0 ? tryDamagedLink(library, links[(seed / 4) % links.length], seed) : trySource(mutant(sources, seed));
  for (state[SEED] = firstSeed; state[SEED] < firstSeed + count; state[SEED]++) {
    try {
      state[ASSEMBLED] += await attempt(state[SEED]);
    } catch (error) {
      state[CRASHED]++;
      console.log(`seed ${state[SEED]}: ${error.stack}`);
    }
  }
}
