// Compares lwasm-s with LWTOOLS on random input. docs/compatibility.md describes the kinds.
//   LWASM=/path/to/lwasm npm run compare -- [COUNT] [FIRST_SEED] [KIND...]
// COUNT is how many of each kind LWTOOLS must accept. Those that differ are kept, and their folder is named.
import fs from 'node:fs';
import {KINDS, Side} from '../support/comparisons.js';
import {referenceCommand, temporaryFolder} from '../support/paths.js';

const args = process.argv.slice(2);
const [wanted = 1000, firstSeed = 1] = args.filter((arg) => /^\d+$/.test(arg)).map(Number);
const named = args.filter((arg) => !/^\d+$/.test(arg));
const folder = temporaryFolder();
const lwasm = referenceCommand();

for (const kind of named.length > 0 ? named : Object.keys(KINDS)) {
  const tally = {same: 0, different: 0};
  let seed = firstSeed;
  for (let accepted = 0; accepted < wanted; seed++) {
    const trial = `${folder}/${kind}-${seed}`;
    const verdict = await KINDS[kind](seed, new Side(`${trial}/ours`), new Side(`${trial}/theirs`, lwasm));
    if (verdict === 'different') console.log(`differs: ${trial}`);
    else fs.rmSync(trial, {recursive: true});
    if (verdict === undefined) continue;
    tally[verdict] = (tally[verdict] ?? 0) + 1;
    accepted++;
  }
  console.log(
    `${kind}, seeds ${firstSeed} to ${seed - 1}: ${Object.entries(tally)
      .map(([verdict, count]) => `${count} ${verdict}`)
      .join(', ')}`,
  );
  if (tally.different > 0) process.exitCode = 1;
}
if (!process.exitCode) fs.rmSync(folder, {recursive: true});
