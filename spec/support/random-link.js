// Seeded sources, libraries and scripts for the linker. They keep clear of what docs/compatibility.md lists.
import {Random} from './random.js';

const FORMATS = 'decb decb raw raw2 lwex flex os9 srec ihex uniflex';
const SECTIONS = ['code', 'init', 'data', '.text', '.ctors', 'rwdata', 'bss', 'vars,bss', '_constants'];

/** `{sources, libraries, script, args}`: sources and libraries by name, and the linker's arguments. */
export function randomLink(seed) {
  const random = new Random(seed);
  const format = random.pick(FORMATS);
  const hasScript = random.chance(60);
  const sections = format === 'os9' && !hasScript ? ['code', 'data', '.text', 'bss', '_constants'] : SECTIONS;
  const names = random.times(2, 8, (i) => `m${i}`);
  const sources = Object.fromEntries(
    names.map((name, i) => [name, moduleSource(random, i, names.length, sections, format)]),
  );

  const libraries = {};
  const inputs = ['m0.o'];
  for (const name of names.slice(1)) {
    const home = random.pick(['', '', 'x', 'x', 'y', 'z']);
    if (home === '') inputs.push(`${name}.o`);
    else if (!libraries[home]?.push(`${name}.o`)) libraries[home] = [`${name}.o`];
  }
  for (const name of Object.keys(libraries)) {
    inputs.splice(random.between(0, inputs.length), 0, name === 'z' ? 'libz.a' : `-l${name}`);
  }
  const options = [
    ...(hasScript ? ['--script=script'] : []),
    ...(random.chance(20) ? [`--entry=${random.pick('e0_0 1234')}`] : []),
  ];
  return {sources, libraries, script: scriptText(random), args: [`--format=${format}`, '-L.', ...options, ...inputs]};
}

function moduleSource(random, number, count, allowed, format) {
  const symbol = () =>
    random.weighted([
      [6, () => `e${random.below(count)}_${random.below(2)}`],
      [1, () => 'twice'],
      [1, () => random.pick('s_code l_code')],
    ]);
  const statement = () =>
    random.pick([
      ` jsr ${symbol()}`,
      ` leax ${symbol()}+${random.below(9)},pcr`,
      ` lda <${symbol()}`,
      ` fdb ${symbol()}-${symbol()},*`,
      ` fdb (${symbol()}/256)&15`,
      ' fcc /text/',
    ]);
  const lines = [' pragma undefextern', ' section code', ` export e${number}_0`, `e${number}_0`, 'l@ bra l@'];
  if (number === 0) lines.push(' export __start', '__start');
  if (number === 0 || random.chance(30)) lines.push(' export twice', 'twice nop');
  const own = [...new Set(random.times(1, 4, () => random.pick(allowed)))];
  own.forEach((section, i) => {
    lines.push(` section ${section}`, ...(i === 0 ? [` export e${number}_1`, `e${number}_1`] : []), `local${i}`);
    lines.push(...(/bss|const/.test(section) ? [` rmb ${random.below(40)}`] : random.times(0, 6, statement)));
  });
  lines.push(' section code', ...random.times(0, 3, statement), ` fdb local${random.below(own.length)}`);
  if (format === 'os9' && random.chance(30)) {
    lines.push(
      ' section __os9',
      `${random.pick('type attr rev edition stack')} equ ${random.below(200)}`,
      ' fcn /name/',
    );
  }
  return `${lines.join('\n')}\n`;
}

function scriptText(random) {
  const clause = () =>
    random.pick([
      '',
      '',
      ` load ${random.below(0xf000).toString(16)}`,
      ` high ${random.between(0x1000, 0xffff).toString(16)}`,
    ]);
  const named = [...new Set(random.times(0, 5, () => random.pick(SECTIONS).split(',')[0]))];
  const padded = new Set(random.times(0, 2, () => random.pick('code data .ctors')));
  return [
    '# A random script',
    'define basesympat s_%s',
    'define lensympat l_%s',
    ...[...padded].map((name) => `sectopt ${name} padafter ${random.pick('00 FF,01 1,2,3')}`),
    ...named.map((name) => `section ${name}${clause()}`),
    ...random.pick([['*'], ['*,!bss', '*,bss'], ['*,bss', '*']]).map((pattern) => `section ${pattern}${clause()}`),
    random.pick(['entry __start', 'entry 3F00', 'stacksize 200']),
    '',
  ].join('\n');
}
