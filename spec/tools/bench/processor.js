// The built-in processor, beside the usim that USIM names, if it is set. Build that with -O2.
import fs from 'node:fs';
import path from 'node:path';
import {assemble} from '../../../dist/index.js';
import {NODE, pairedRatio, quoted, race} from '../../support/measure.js';
import {COMMANDS, ROOT} from '../../support/paths.js';
import {row, time} from './rows.js';

const LOAD = 'the sieve, 1,000 rounds';
const LEAST_RATIO = 5;

export async function processor(bench) {
  const {code} = await assemble(fs.readFileSync(path.join(ROOT, 'spec/support/sieve.asm')), {
    format: 'srec',
    cpu: '6809',
    defines: {ROUNDS: 1000},
  });
  bench.write({'sieve.srec': code});
  const lines = {own: `${NODE} ${quoted(COMMANDS['lwrun-s'])} --usim sieve.srec > own.txt`};
  if (process.env.USIM) lines.usim = `${quoted(path.resolve(process.env.USIM))} sieve.srec > usim.txt`;
  const {own, usim} = race(lines, bench.rounds(3), bench.folder);
  if (!usim) return row(LOAD, `${time(own)}; set USIM to compare`);
  const ratio = pairedRatio(usim, own);
  row(
    LOAD,
    `${time(own)}, ${ratio.toFixed(1)} times as fast as usim (${time(usim)})`,
    `>= ${LEAST_RATIO}`,
    ratio >= LEAST_RATIO,
  );
  const isSame = bench.read('own.txt').equals(bench.read('usim.txt'));
  row('what it prints', String(bench.read('own.txt')).trim(), 'the same', isSame);
}
