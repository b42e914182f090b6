// One large source at a time.
import {link} from '../../support/link.js';
import {GENERATE, LWASM_S, measure, NODE, race, WATCHED_LWASM_S} from '../../support/measure.js';
import {WORKLOADS} from '../../support/workloads.js';
import {memory, relativeTime, sameBytes, speedUp} from './rows.js';

const KINDS = Object.keys(WORKLOADS);
const MILLION = 1_000_000;
/** As many lines as lwasm can take in a few seconds. */
const FEW_LINES = {macro: 20_000, relax: 600, object: 4000};

const generate = ({seed, folder}, kind, lines, name = kind) =>
  measure(`${GENERATE} ${kind} ${lines} ${seed} > ${name}.asm`, folder);
const formatOf = (kind) => `--format=${WORKLOADS[kind].format ?? 'raw'}`;
const ours = (kind, name = kind, more = '') =>
  `${WATCHED_LWASM_S} ${formatOf(kind)} ${more} -o ${name}.ours ${name}.asm`;
const theirs = ({lwasm}, kind, name = kind) => `${lwasm} ${formatOf(kind)} -o ${name}.theirs ${name}.asm`;

export function large(bench) {
  for (const kind of KINDS) generate(bench, kind, MILLION);
  const lines = {
    lwasmData: theirs(bench, 'data'),
    data: ours('data'),
    lwasmCode: theirs(bench, 'code'),
    ...Object.fromEntries(KINDS.map((kind) => [kind, ours(kind)])),
  };
  const results = race(lines, bench.rounds(5), bench.folder);
  speedUp('data, 1M lines', results.data, results.lwasmData, 12);
  speedUp('code, 1M lines', results.code, results.lwasmCode, 10);
  for (const [kind, most] of Object.entries({macro: 1, relax: 3, object: 1.5})) {
    relativeTime(`${kind}, 1M lines`, results[kind], results.code, 'code', most);
  }
  for (const kind of KINDS) memory(`${kind}, 1M lines`, results[kind], {code: 150}[kind]);

  for (const kind of KINDS) {
    const name = kind in FEW_LINES ? 'small' : kind;
    if (name === 'small') {
      generate(bench, kind, FEW_LINES[kind], name);
      measure(`${ours(kind, name)} && ${theirs(bench, kind, name)}`, bench.folder);
    }
    const meaningOf = (bytes) => (kind === 'object' ? Buffer.from(link(bytes)) : bytes);
    const outputs = ['ours', 'theirs'].map((who) => meaningOf(bench.read(`${name}.${who}`)));
    sameBytes(`${kind}, ${(FEW_LINES[kind] ?? MILLION).toLocaleString('en')} lines`, ...outputs);
  }
}

const REPORTS = {
  code: {
    '--list=report': 2.5,
    '--source-map=report': 2.5,
    '-P >report': 1.5,
    '--map=report': 1.5,
    '--warn=flow 2>report': 3,
  },
  data: {'--format=srec': 1.5, '--format=ihex': 1.5, '--format=hex': 1.5},
};

export function reports(bench) {
  for (const [kind, targets] of Object.entries(REPORTS)) {
    generate(bench, kind, MILLION);
    const lines = Object.fromEntries(['', ...Object.keys(targets)].map((flag) => [flag, ours(kind, kind, flag)]));
    const results = race(lines, bench.rounds(5), bench.folder);
    for (const [flag, most] of Object.entries(targets)) {
      relativeTime(
        `${kind}, ${flag.replace(/(?: 2)?\W+report/, '')}`,
        results[flag],
        results[''],
        'the plain run',
        most,
      );
    }
  }
}

export function small(bench) {
  bench.write({'one.asm': '\tlda\t#1\n', 'empty.js': ''});
  const lines = {own: `exec ${LWASM_S} --raw -o one.bin one.asm`, empty: `exec ${NODE} empty.js`};
  const {own, empty} = race(lines, bench.rounds(61), bench.folder);
  relativeTime('one line', own, empty, 'an empty Node run', 1.5);
  for (const count of [10_000, 20_000, 40_000, 80_000]) {
    generate(bench, 'code', count, 'small');
    const pair = {own: `${LWASM_S} --raw -o small.ours small.asm`, lwasm: theirs(bench, 'code', 'small')};
    const results = race(pair, bench.rounds(7), bench.folder);
    speedUp(`code, ${count.toLocaleString('en')} lines`, results.own, results.lwasm);
  }
}

export function huge(bench) {
  for (const kind of KINDS) {
    generate(bench, kind, MILLION);
    generate(bench, kind, 10 * MILLION, 'huge');
    const {one, ten} = race({one: ours(kind), ten: ours(kind, 'huge')}, bench.rounds(3), bench.folder);
    relativeTime(`${kind}, 10M lines`, ten, one, 'its time at 1M', 12);
    memory(`${kind}, 10M lines`, ten, {relax: 350}[kind]);
  }
  generate(bench, 'data', 10 * MILLION, 'huge');
  for (const copies of [1, 5]) {
    const result = measure(`cat ${'huge.asm '.repeat(copies)} | ${WATCHED_LWASM_S} --raw | cat`, bench.folder);
    memory(`data, ${copies * 10}M lines, piped`, result, 150);
  }
}
