// Time must be linear, and memory flat, for every shape of source.
import {measure, pairedRatio, race, WATCHED_LWASM_S} from '../../support/measure.js';
import {BOMBS, SHAPES} from '../../support/shapes.js';
import {row, time} from './rows.js';

const commandFor = ({format = 'raw', flags = ''}, name) =>
  `${WATCHED_LWASM_S} --format=${format} ${flags} -o shape.bin ${name} 2>messages`;

export function shapes(bench) {
  for (const [name, shape] of Object.entries(SHAPES)) {
    bench.write({'one.asm': shape.source(shape.size), 'ten.asm': shape.source(shape.size * 10)});
    const lineFor = (file) => `${commandFor(shape, file)}; test $? -le ${shape.fails ? 1 : 0}`;
    const {one, ten} = race({one: lineFor('one.asm'), ten: lineFor('ten.asm')}, bench.rounds(3), bench.folder);
    const ratio = pairedRatio(ten, one);
    const measured = `${time(ten)}, ${ratio.toFixed(1)} times that of a tenth; ${ten.megabytes.toFixed(0)} MB`;
    row(name, measured, shape.flat ? '<= 12, 200 MB' : '<= 12', ratio <= 12 && (!shape.flat || ten.megabytes <= 200));
  }
}

export function bombs(bench) {
  for (const [name, bomb] of Object.entries(BOMBS)) {
    bench.write({'bomb.asm': bomb.source});
    const result = measure(`${commandFor(bomb, 'bomb.asm')} || grep -q limit messages`, bench.folder);
    const outcome = /limit/.test(bench.read('messages')) ? 'refused' : 'assembled';
    const measured = `${outcome} in ${time(result)} and ${result.megabytes.toFixed(0)} MB`;
    row(name, measured, '<= 5 s, 500 MB', result.seconds <= 5 && result.megabytes <= 500);
  }
}
