// Times lwasm-s beside the lwasm that LWASM names, and checks that the bytes agree.
// bench.js [--quick] [--seed=N] [--batch=FILE]; docs/performance.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {GENERATE, LWASM_S, measure, NODE, quoted, race, WATCHED_LWASM_S} from '../support/measure.js';
import {referenceCommand, temporaryFolder} from '../support/paths.js';
import {WORKLOADS} from '../support/workloads.js';

const {values: options} = parseArgs({
  options: {quick: {type: 'boolean'}, seed: {type: 'string', default: '1'}, batch: {type: 'string'}},
});
const LWASM = quoted(referenceCommand());
const KINDS = Object.keys(WORKLOADS);
const MILLION = 1_000_000;
/** As many lines as lwasm can take in a few seconds. */
const LINES_COMPARED = {data: MILLION, code: MILLION, macro: 20_000, relax: 600};

const folder = temporaryFolder();
process.on('exit', () => fs.rmSync(folder, {recursive: true}));
process.on('SIGINT', () => process.exit(130));

const generate = (kind, lines, name = kind) =>
  measure(`${GENERATE} ${kind} ${lines} ${Number(options.seed)} > ${name}.asm`, folder);
const ours = (name) => `${WATCHED_LWASM_S} --raw -o ${name}.ours ${name}.asm`;
const theirs = (name) => `${LWASM} --raw -o ${name}.theirs ${name}.asm`;

const time = ({seconds}) => (seconds < 0.2 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`);

function row(load, measured, target, holds) {
  console.log(`${load.padEnd(28)}${measured.padEnd(56)}${target.padEnd(12)}${holds ? 'ok' : 'MISSED'}`);
  if (!holds) process.exitCode = 1;
}

function speedUp(load, own, lwasm, least) {
  const ratio = lwasm.seconds / own.seconds;
  row(load, `${time(own)}, ${ratio.toFixed(1)} times as fast as lwasm (${time(lwasm)})`, `>= ${least}`, ratio >= least);
}

function relativeTime(load, own, other, otherName, most) {
  const ratio = own.seconds / other.seconds;
  row(load, `${time(own)}, ${ratio.toFixed(2)} times ${otherName} (${time(other)})`, `<= ${most}`, ratio <= most);
}

function memory(load, {megabytes}, most) {
  row(load, `${megabytes.toFixed(0)} MB at the peak`, most ? `<= ${most} MB` : '', !most || megabytes <= most);
}

function sameBytes(kind, name) {
  const [own, lwasm] = ['ours', 'theirs'].map((who) => fs.readFileSync(path.join(folder, `${name}.${who}`)));
  row(
    `${kind}, ${LINES_COMPARED[kind].toLocaleString('en')} lines`,
    `${own.length} bytes; lwasm gives ${lwasm.length}`,
    'the same',
    own.equals(lwasm),
  );
}

function oneMillionLines() {
  for (const kind of KINDS) generate(kind, MILLION);
  const lines = {
    lwasmData: theirs('data'),
    data: ours('data'),
    lwasmCode: theirs('code'),
    code: ours('code'),
    macro: ours('macro'),
    relax: ours('relax'),
  };
  const results = race(lines, options.quick ? 1 : 5, folder);
  speedUp('data, 1M lines', results.data, results.lwasmData, 10);
  speedUp('code, 1M lines', results.code, results.lwasmCode, 8);
  relativeTime('macro, 1M lines', results.macro, results.code, 'code', 2);
  relativeTime('relax, 1M lines', results.relax, results.code, 'code', 3);
  for (const kind of KINDS) memory(`${kind}, 1M lines`, results[kind], {code: 150}[kind]);
}

function compareBytes() {
  for (const kind of KINDS) {
    const isTimedAlready = LINES_COMPARED[kind] === MILLION;
    if (!isTimedAlready) {
      generate(kind, LINES_COMPARED[kind], 'small');
      measure(`${ours('small')} && ${theirs('small')}`, folder);
    }
    sameBytes(kind, isTimedAlready ? kind : 'small');
  }
}

function oneLine() {
  fs.writeFileSync(path.join(folder, 'one.asm'), '\tlda\t#1\n');
  fs.writeFileSync(path.join(folder, 'empty.js'), '');
  const {own, empty} = race(
    {own: `exec ${LWASM_S} --raw -o one.bin one.asm`, empty: `exec ${NODE} empty.js`},
    61,
    folder,
  );
  relativeTime('one line', own, empty, 'an empty Node run', 1.5);
}

/** The jobs run in the current folder, once as a batch and once as a script of lwasm calls. */
function batch(file) {
  const cwd = process.env.INIT_CWD ?? '.';
  const jobs = fs
    .readFileSync(path.resolve(cwd, file), 'utf8')
    .split('\n')
    .filter((line) => !/^\s*(?:#|$)/.test(line));
  const script = path.join(folder, 'jobs.sh');
  fs.writeFileSync(script, jobs.map((job) => `${LWASM} ${job.replace(/^lwasm(?:-s)? /, '')}\n`).join(''));
  const {own, lwasm} = race({own: `${LWASM_S} --batch=${quoted(file)}`, lwasm: `sh -e ${quoted(script)}`}, 11, cwd);
  relativeTime(`batch of ${jobs.length} jobs`, own, lwasm, 'lwasm', 0.5);
}

function tenMillionLines() {
  for (const kind of KINDS) {
    generate(kind, 10 * MILLION, 'large');
    const {small, large} = race({small: ours(kind), large: ours('large')}, 3, folder);
    relativeTime(`${kind}, 10M lines`, large, small, 'its time at 1M', 12);
    memory(`${kind}, 10M lines`, large);
  }
}

function throughPipe() {
  generate('data', 10 * MILLION, 'large');
  for (const copies of [1, 5]) {
    const result = measure(`cat ${'large.asm '.repeat(copies)} | ${WATCHED_LWASM_S} --raw | cat`, folder);
    memory(`data, ${copies * 10}M lines, piped`, result, 150);
  }
}

console.log(`${os.availableParallelism()} x ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.versions.node}\n`);
oneMillionLines();
compareBytes();
oneLine();
if (options.batch) batch(options.batch);
if (!options.quick) {
  tenMillionLines();
  throughPipe();
}
