// Measures `--warn=flow` on real builds, both ways. docs/flow.md has the figures.
//   node spec/tools/flow.js [--seeded=COUNT] [--seed=N] [--verbose] JOBS...
// JOBS is a batch file, as `--record` writes, in the folder where its build began. Every warning is listed, for
// someone to judge. With --seeded, that many mistakes are then put, one at a time, into routines that had none.
import fs from 'node:fs';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {Random} from '../support/random.js';
import {FlatSource} from './flow/flat-source.js';
import {flattened, jobsIn, warningsOf, warningsOfText} from './flow/jobs.js';
import {mistakesFor} from './flow/seeding.js';

const options = {
  seeded: {type: 'string', default: '0'},
  seed: {type: 'string', default: '1'},
  verbose: {type: 'boolean'},
};
const {values, positionals} = parseArgs({options, allowPositionals: true});

// A file that several jobs assemble counts once.
const warnings = new Map();
const routines = new Set();
const sites = new Map();

for (const job of positionals.flatMap((file) =>
  jobsIn(fs.readFileSync(file, 'utf8'), path.dirname(path.resolve(file))),
)) {
  const found = await warningsOf(job);
  if (!found) {
    console.log(`not assembled: ${job.args.join(' ')}`);
    continue;
  }
  for (const warning of found) warnings.set(`${warning.place}: ${warning.code}`, warning);
  const source = new FlatSource(await flattened(job), job.folder);
  const warned = new Set(found.map(({place}) => place));
  for (const {place, statements} of source.routines()) {
    routines.add(place);
    if (statements.some((statement) => warned.has(statement.place))) continue;
    for (const statement of statements.filter((each) => mistakesFor(each).length > 0)) {
      sites.set(statement.place, {job, source, statement, warned});
    }
  }
}

for (const [heading, {message, source, notes}] of warnings) {
  console.log([`${heading}: ${message}`, ...(values.verbose ? [source, ...notes] : [])].join('\n    '));
}
console.log(`${warnings.size} warnings in ${routines.size} routines`);

const random = new Random(Number(values.seed));
const untried = [...sites.values()].flatMap((site) =>
  mistakesFor(site.statement).map((mistake) => ({...site, mistake})),
);
const tallies = new Map();
for (let left = Number(values.seeded); left > 0 && untried.length > 0;) {
  const [{job, source, statement, warned, mistake}] = untried.splice(random.below(untried.length), 1);
  const instruction = random.pick(mistake.instructions);
  const found = await warningsOfText(job, source.with(statement, instruction));
  if (!found) continue;
  left--;
  const isFound = found.some(({place, code}) => code.startsWith('stack-') && !warned.has(place));
  if (!isFound && values.verbose) {
    console.log(
      `missed: ${statement.place}: ${statement.mnemonic} ${statement.operand} -> ${instruction || 'nothing'}`,
    );
  }
  for (const kind of [mistake.kind, 'in all']) tallies.set(kind, [...(tallies.get(kind) ?? []), isFound]);
}
for (const [kind, results] of [...tallies].sort(([, a], [, b]) => a.length - b.length)) {
  const count = results.filter(Boolean).length;
  console.log(`${kind}: ${count} of ${results.length} found, ${((100 * count) / results.length).toFixed(1)}%`);
}
