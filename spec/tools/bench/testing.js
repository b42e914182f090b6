// What tests add to the assembly of their program.
import {LWASM_S, median, race} from '../../support/measure.js';
import {row, time} from './rows.js';

const PROGRAM = '\torg\t$1000\nsquare\ttfr\ta,b\n\tmul\n\trts\n';
const MOST_SECONDS = 0.5;

const testOf = (n) =>
  `\ttest\t"square ${n}"\n\tlda\t#${n & 255}\n\tjsr\tsquare\n\texpect\tcpu.d==${(n & 255) ** 2}\n\tendtest\n`;

export function tests(bench) {
  const source = PROGRAM + Array.from({length: 1000}, (_, n) => testOf(n)).join('');
  bench.write({'square.asm': PROGRAM, 'tested.asm': source});
  const lines = {tested: `${LWASM_S} --test tested.asm`, plain: `${LWASM_S} square.asm`};
  const {tested, plain} = race(lines, bench.rounds(15), bench.folder);
  const seconds = median(tested.times.map((taken, round) => taken - plain.times[round]));
  row(
    '1,000 small tests',
    `${time({seconds})} more than their program (${time(plain)})`,
    `<= ${MOST_SECONDS} s`,
    seconds <= MOST_SECONDS,
  );
}
