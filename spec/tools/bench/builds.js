// Many small jobs: --exec, --batch and the linker.
import fs from 'node:fs';
import path from 'node:path';
import {assemble} from '../../../dist/index.js';
import {LWASM_S, LWLINK_S, measure, quoted, race} from '../../support/measure.js';
import {besideReference, referenceCommand} from '../../support/paths.js';
import {manyModules} from '../../support/workloads.js';
import {flatMemory, relativeTime, sameBytes} from './rows.js';

const MODULES = 186;
const CALLS = 10_000;
const [OBJECTS, SYMBOLS_IN_EACH] = [2000, 25];

/** The jobs run in `cwd`, once as a batch and once as a script of lwasm calls. */
function raceBatch(bench, file, cwd, most) {
  const jobs = fs
    .readFileSync(path.resolve(cwd, file), 'utf8')
    .split('\n')
    .filter((line) => !/^\s*(?:#|$)/.test(line));
  const call = (job) => {
    const [, folder = '.', args] = /^(?:lwasm(?:-s)? )?(?:-C (\S+) )?(?:--as-lwasm )?(.*)/.exec(job);
    return `cd ${quoted(path.resolve(cwd))}; cd ${folder}; ${bench.lwasm} ${args}\n`;
  };
  bench.write({'jobs.sh': jobs.map(call).join('')});
  const lines = {own: `${LWASM_S} --batch=${quoted(file)}`, lwasm: `sh -e ${quoted(`${bench.folder}/jobs.sh`)}`};
  const {own, lwasm} = race(lines, bench.rounds(11), cwd);
  relativeTime(`${jobs.length} jobs, --batch`, own, lwasm, 'lwasm', most);
}

export function builds(bench) {
  bench.write(manyModules(MODULES, bench.seed));
  const withLwasm = `PATH=${quoted(path.dirname(referenceCommand()))}:$PATH`;
  for (const [jobs, most, mostWithShell] of [
    [1, 0.55, 0.7],
    [2, 0.7, 1],
  ]) {
    const build = (start, result) => `rm -f *.mod; ${start} make -s -j${jobs} && cat *.mod > ${result}`;
    const lines = {
      own: build(`${LWASM_S} --exec`, 'ours'),
      shell: build(`LWASM_S_STUBS=sh ${LWASM_S} --exec`, 'shell'),
      lwasm: build(withLwasm, 'theirs'),
    };
    const {own, shell, lwasm} = race(lines, bench.rounds(7), bench.folder);
    relativeTime(`${MODULES} modules, --exec make -j${jobs}`, own, lwasm, 'lwasm', most);
    relativeTime('the same with shell stubs', shell, lwasm, 'lwasm', mostWithShell);
  }
  sameBytes(`${MODULES} modules, shell stubs`, bench.read('shell'), bench.read('theirs'));
  sameBytes(`${MODULES} modules`, bench.read('ours'), bench.read('theirs'));
  raceBatch(bench, 'jobs', bench.folder, 0.25);
  if (bench.batch) raceBatch(bench, bench.batch, process.env.INIT_CWD ?? '.', 0.35);
}

export function calls(bench) {
  const script = `for part in 1 2 3 4 5; do
  for call in $(seq ${CALLS / 5}); do lwasm -DN=$call -o call.bin call.asm || exit; done
  ps -A -o ppid=,rss= | awk "\\$1 == $PPID {sum += \\$2} END {print sum}"
done > sizes`;
  bench.write({'call.asm': 'm macro\nl@ fdb l@+\\1,far\n endm\n m N\n m 2\nfar rts\n', 'calls.sh': script});
  measure(`${LWASM_S} --exec sh calls.sh`, bench.folder);
  const sizes = String(bench.read('sizes')).trim().split('\n');
  flatMemory(`${CALLS.toLocaleString('en')} calls under --exec`, sizes[0] / 1000, sizes.at(-1) / 1000);
}

export async function linker(bench) {
  const names = [];
  for (let i = 0; i < OBJECTS; i++) {
    const symbols = Array.from({length: SYMBOLS_IN_EACH}, (_, n) => `s${i}_${n} export\ns${i}_${n} nop\n`);
    const source = ` section code\n${symbols.join('')} jsr s${(i * 7 + 1) % OBJECTS}_3\n`;
    const {code} = await assemble(source, {format: 'obj', pragmas: ['undefextern']});
    bench.write({[(names[i] = `o${i}.o`)]: code});
  }
  const linking = (command, who) => `${command} --raw -o ${who} --map=${who}.map ${names.join(' ')}`;
  const lines = {
    own: linking(LWLINK_S, 'ours'),
    lwlink: linking(quoted(besideReference(referenceCommand(), 'lwlink')), 'theirs'),
  };
  const {own, lwlink} = race(lines, bench.rounds(5), bench.folder);
  const load = `${OBJECTS.toLocaleString('en')} objects`;
  relativeTime(`${load}, with a map`, own, lwlink, 'lwlink', 1);
  const plain = race(
    Object.fromEntries(Object.entries(lines).map(([who, line]) => [who, line.replace(/--map=\S+/, '')])),
    bench.rounds(5),
    bench.folder,
  );
  relativeTime(load, plain.own, plain.lwlink, 'lwlink', 1);
  sameBytes(load, ...['ours', 'theirs'].map((who) => Buffer.concat([bench.read(who), bench.read(`${who}.map`)])));
}
