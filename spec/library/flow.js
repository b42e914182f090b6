import test from 'ava';
import {assemble, Machine} from 'lwasm-s';
import {DEPTHS, EXAMPLES} from '../support/flow-examples.js';
import {randomProgram} from '../support/random-program.js';
import {Random} from '../support/random.js';

const textOf = (source) => `${source.replaceAll('|', '\n')}\n`;
const printed = async (source, options) => (await assemble(source, options)).diagnostics.at(-1).message;

for (const [name, example] of Object.entries(EXAMPLES)) {
  test(`flow: ${name}`, async (t) => {
    const {source, format} = typeof example === 'string' ? {source: example, format: 'raw'} : example;
    const marked = source
      .split('|')
      .flatMap((line, i) => (line.includes(';! ') ? `${i + 1} ${line.split(';! ')[1]}` : []));
    const {diagnostics} = await assemble(textOf(source), {format, warn: ['flow']});
    t.deepEqual(
      diagnostics.map(({line, code}) => `${line} ${code}`),
      marked,
    );
  });
}

for (const [name, [expected, source]] of Object.entries(DEPTHS)) {
  test(`flow: stack() of ${name}`, async (t) => {
    const asked = printed(textOf(`${source}| print stack(r)`));
    if (typeof expected === 'number') t.is(await asked, String(expected));
    else await t.throwsAsync(asked, {message: expected});
  });
}

/** Routines that call those after them. Every path runs, since each branch is in a loop that goes both ways. */
function randomRoutines(random) {
  const count = random.between(1, 5);
  const block = (routine, depth) =>
    random
      .times(1, 3, () => {
        const inner = () => (depth < 3 ? block(routine, depth + 1) : ' nop');
        const [registers, size] = [random.pick('a x d,y cc,b,u'), random.between(1, 200)];
        return random.weighted([
          [3, () => ` pshs ${registers}|${inner()}| puls ${registers}`],
          [1, () => ` leas -${size},s|${inner()}| leas ${size},s`],
          [1, () => ` pshsw|${inner()}| ldd ,s++`],
          [1, () => ` pshs u| leau ,s| leas -${size},s|${inner()}| leas ,u| puls u`],
          [2, () => (routine + 1 < count ? ` jsr r${random.between(routine + 1, count - 1)}` : ' nop')],
        ]);
      })
      .join('|');
  return Array.from({length: count}, (_, i) => `r${i}${block(i, 1)}| rts`).join('|');
}

test('flow: stack() is the depth that the processor reaches, and a lost push or pull gets a warning', async (t) => {
  const options = {warn: ['stack-balance', 'stack-paths']};
  for (let seed = 1; seed <= 25; seed++) {
    const random = new Random(seed);
    const lines = ` org $1000| lds #$F000| jsr r0|done bra done|${randomRoutines(random)}| print stack(r0)`.split('|');
    const program = await assemble(lines.join('\n'), options);
    const machine = new Machine().load(program);
    machine.registers.pc = 0x1000;
    let lowest = 0xf000;
    while (machine.registers.pc !== machine.address('done')) {
      lowest = Math.min(lowest, (machine.step(), machine.registers.s));
    }
    t.deepEqual(
      program.diagnostics.map(({message}) => message),
      [String(0xf000 - 2 - lowest)],
      `seed ${seed}`,
    );

    // A frame would put the stack right again.
    const odd = lines.findIndex((line) => / (?:pshs|puls) a$/.test(line));
    if (odd < 0 || lines.some((line) => line.includes('leau'))) continue;
    const broken = lines.with(odd, lines[odd].replace(/ .*/, ' nop')).slice(0, -1);
    t.regex(await printed(broken.join('\n'), options), /stack/, `seed ${seed}`);
  }
});

test('flow: the warnings change no byte of any program', async (t) => {
  const codeOf = (source, options) =>
    assemble(source, options).then(
      ({code}) => code,
      ({name}) => name,
    );
  for (let seed = 1; seed <= 25; seed++) {
    const {source, ...options} = randomProgram(seed);
    t.deepEqual(await codeOf(source, {...options, warn: ['flow']}), await codeOf(source, options), `seed ${seed}`);
  }
});

test('flow: calls may nest deeper than those of JavaScript', async (t) => {
  t.is(await printed('r\n rept 20000\n bsr *+3\n rts\n endr\n rts\n print stack(r)\n'), '40000');
});
