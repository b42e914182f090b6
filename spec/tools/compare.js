// Assembles random programs with lwasm-s and with lwasm, and compares code, listing and map.
//   LWASM=/path/to/lwasm npm run compare -- [COUNT] [FIRST_SEED]
// COUNT is how many programs lwasm must accept. Those that differ are kept, and their folder is named.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {link} from '../support/link.js';
import {COMMAND, referenceCommand, temporaryFolder} from '../support/paths.js';
import {randomProgram} from '../support/random-program.js';

const PER_BATCH = 500;
const lwasm = referenceCommand();
const [wanted = 1000, firstSeed = 1] = process.argv.slice(2).map(Number);
const folder = temporaryFolder();
const [ours, theirs, kept] = ['ours', 'theirs', 'kept'].map((name) =>
  fs.mkdirSync(path.join(folder, name), {recursive: true}),
);

/** Without what may differ: the order of an object file's parts, and the S-record header. */
function meaningOf(file, format) {
  if (!fs.existsSync(file)) return 'missing';
  const bytes = fs.readFileSync(file);
  if (file.endsWith('.out') && format === 'obj') return link(bytes);
  return bytes.toString('latin1').replace(/^S0.*\r\n/, '');
}

function jobFor(seed) {
  const {format, pragmas, cpu, source} = randomProgram(seed);
  for (const side of [ours, theirs]) fs.writeFileSync(path.join(side, `${seed}.asm`), source);
  const reports = [`--list=${seed}.lst`, '--symbols', `--map=${seed}.map`];
  const args = [
    `--${cpu}`,
    `--format=${format}`,
    ...pragmas.map((name) => `-p${name}`),
    ...reports,
    `-o${seed}.out`,
    `${seed}.asm`,
  ];
  return {seed, format, args};
}

const DIRECT_OPCODE = /^\w{4} (?:1[01])?[09D]/;
const withoutBlanks = (text) => text.replace(/\s/g, '');

/** lwasm-s refuses a direct address outside the direct page. lwasm's listing must show that it chose one too. */
function isWrongInLwasm(seed, {code, source}) {
  const listing = fs.readFileSync(path.join(theirs, `${seed}.lst`), 'latin1').split('\n');
  const isThatLine = (line) => withoutBlanks(line).endsWith(withoutBlanks(source));
  return code === 'wrong-direct-page' && listing.some((line) => isThatLine(line) && DIRECT_OPCODE.test(line));
}

/** How the two results differ, if they do. */
function verdictOn({seed, format}, errors) {
  const own = errors.filter(({file}) => file === `${seed}.asm`);
  if (own.length > 0) return own.every((error) => isWrongInLwasm(seed, error)) ? 'wrong in lwasm' : 'different';
  const isSame = (name) => meaningOf(path.join(ours, name), format) === meaningOf(path.join(theirs, name), format);
  return ['out', 'lst', 'map'].every((ending) => isSame(`${seed}.${ending}`)) ? 'same' : 'different';
}

function keep({seed, args}) {
  for (const side of [ours, theirs]) {
    for (const name of fs.readdirSync(side).filter((file) => file.startsWith(`${seed}.`))) {
      fs.copyFileSync(path.join(side, name), path.join(kept, `${name}.${path.basename(side)}`));
    }
  }
  console.log(`differs: ${args.join(' ')}`);
}

const tally = {same: 0, 'wrong in lwasm': 0, different: 0};
let seed = firstSeed;
for (let accepted = 0; accepted < wanted;) {
  const jobs = [];
  while (jobs.length < Math.min(PER_BATCH, wanted - accepted)) {
    const job = jobFor(seed++);
    if (spawnSync(lwasm, job.args, {cwd: theirs, timeout: 10_000}).status === 0) jobs.push(job);
  }
  const input = jobs.map(({args}) => args.join(' ')).join('\n');
  const {stderr} = spawnSync(COMMAND, ['--error-format=json', '--no-warn=all', '--batch=-'], {
    cwd: ours,
    input,
    encoding: 'utf8',
  });
  const errors = stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  for (const job of jobs) {
    const verdict = verdictOn(job, errors);
    tally[verdict]++;
    if (verdict === 'different') keep(job);
  }
  accepted += jobs.length;
  for (const side of [ours, theirs]) for (const name of fs.readdirSync(side)) fs.rmSync(path.join(side, name));
}

console.log(`Seeds ${firstSeed} to ${seed - 1}: lwasm accepts ${wanted}.`);
console.log(`${tally.same} give the same files, and ${tally.different} do not.`);
console.log(
  `For ${tally['wrong in lwasm']}, lwasm uses direct addressing outside the direct page, and lwasm-s reports that.`,
);
if (tally.different > 0) console.log(`The differing files are in ${kept}`);
else fs.rmSync(folder, {recursive: true});
process.exitCode = tally.different > 0 ? 1 : 0;
