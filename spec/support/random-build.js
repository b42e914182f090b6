// Jobs that share files of definitions, in the ways that decide whether one job's reading of a file holds for the next.
import {Random} from './random.js';

const FORMATS = ['raw', 'decb', 'os9', 'obj', 'abs'];
const PRAGMAS = ['', '', 'nosymbolcase', 'nosymbolcase,dollarnotlocal', 'export', 'noforwardrefmax'];

function definitions(random, file) {
  const known = ['1', '$10', 'LEVEL'];
  let count = 0;
  const fresh = () => known[known.push(`${file}${count++}`) - 1];
  const value = () => random.pick([random.pick(known), `${random.pick(known)}+2`, '3', '.', '*']);
  const define = (text) => `${fresh()} ${text}\n`;
  const condition = () => random.pick(['ifne LEVEL-1', 'ifdef OUTER', 'ifndef a0', `ifeq ${value()}&1`, 'ifne level']);
  const line = () =>
    random.weighted([
      [8, () => define(`rmb ${random.below(4)}`)],
      [6, () => define(`equ ${value()}`)],
      [3, () => ` org ${random.pick(['0', '$20', '.+1'])}\n`],
      [3, () => `${file}count set ${value()}\n`],
      [3, () => random.pick(['\n', '* a comment\n', ' ttl a title\n'])],
      [2, () => ` ${condition()}\n${file}way set 1\n else\n${file}way set 2\n rmb 1\n endc\n`],
      [1, () => `${fresh()}\n`],
    ]);
  const oddity = () =>
    random.pick(['l@ equ 1\n', ' ifne 1\n', ' endc\n', ' fcb 1\n', 'OUTER set 9\n', 'late equ AFTER\n', ' ifeq 1\n']);
  const body = random.times(3, 14, line).join('') + (random.chance(20) ? oddity() : '');
  return random.chance(40) ? ` ifne ${file}seen-1\n${file}seen set 1\n${body} endc\n` : body;
}

const BEFORE = [
  'OUTER set 5\n',
  ' org $100\n',
  ' fdb acount,A1,b0\n',
  ' nop\n',
  'A2 equ 7\n',
  ' fdb a0\nA0 equ 3\n',
  'k@ equ 2\n',
  '* note\n',
];
const AFTER = [' org $200\n', ' reorg\n', ' fdb k@\n', ' ifne 1\n endc\nacount set 99\n', ' use a.d\n', ' fdb .\n'];

/** `files` has the definitions and the modules, and each of `jobs` is a command line that writes `out` and `map`. */
export function randomBuild(seed, count) {
  const random = new Random(seed);
  const files = {'a.d': definitions(random, 'a'), 'b.d': definitions(random, 'b')};
  const flags = () => `--format=${random.pick(FORMATS)} -pcondundefzero,${random.pick(PRAGMAS) || 'nolist'}`;
  const kinds = [flags(), flags()];
  const some = (lines) => lines.filter(() => random.chance(15)).join('');
  const jobs = Array.from({length: count}, (_, i) => {
    const kind = random.pick(kinds);
    const section = (name) => (kind.includes('obj') ? ` section ${name}\n` : '');
    const [early, late] = random.pick([[], [], [' fdb V\nV set 1\n', 'V set 2\n'], [' fdb away,bcount\n']]);
    const uses = `${some(BEFORE)}${early ?? ''} use a.d\n${some(BEFORE)} use b.d\n${late ?? ''}`;
    const includes = `${section(early ? 'data' : '_constant')}${uses}${some(AFTER)}`;
    files[`m${i}.asm`] = `${includes}${section('code')}AFTER equ 4\ne@ fdb *,e@\n`;
    return `${kind} -DLEVEL=${random.between(1, 2)} --map=map${i} -o out${i} m${i}.asm`;
  });
  return {files, jobs};
}
