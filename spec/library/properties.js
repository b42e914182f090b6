import test from 'ava';
import * as library from '../../dist/index.js';
import {corpus, mutant, tryMutant} from '../support/mutations.js';
import {chunksOf, outcomeOf} from '../support/outcome.js';
import {randomProgram} from '../support/random-program.js';
import {Random} from '../support/random.js';
import {shell} from '../support/shell.js';

const seeds = (count) => Array.from({length: count}, (_, i) => i + 1);
const sources = corpus();

/** The first programs that assemble, each with its options and its code. */
async function workingPrograms(count) {
  const programs = [];
  for (let seed = 1; programs.length < count; seed++) {
    const {source, ...options} = randomProgram(seed);
    const {code} = await outcomeOf([source], options);
    if (code !== undefined) programs.push({seed, source, options, code});
  }
  return programs;
}

const wide = (text) => Buffer.from(text, 'utf16le');
const SAVED_AS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'marks after cat': (text) => Buffer.from(text.replace(/^L[25]\b/gm, '\ufeff$&')),
  'UTF-16LE': (text) => wide(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => wide(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': wide,
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'CR LF and Ctrl-Z': (text) => Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1a\x1a`),
  'LF CR and NULs': (text) => Buffer.from(`${text.replaceAll('\n', '\n\r')}\0\0\0`),
  'mixed line ends': (text, random) =>
    Buffer.from(text.replace(/\n+/g, (ends) => random.pick(['\n', '\r', '\r\n', '\n\r']).repeat(ends.length))),
  'no-break spaces': (text) =>
    Buffer.from(text.replace(/^(\S*)[ \t](\S+)(?: |$)/gm, '$1\u00a0$2\u00a0').replace(/noexpand\u00a0/, 'noexpand')),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  test(`saved with ${name}, a source gives the same code at any chunk size and as an include`, async (t) => {
    for (const {seed, source, options, code} of await workingPrograms(4)) {
      const random = new Random(seed);
      const bytes = save(source, random);
      for (const most of [1, 7, 600]) {
        t.is(
          (
            await outcomeOf(
              chunksOf(bytes, () => random.between(1, most)),
              options,
            )
          ).code,
          code,
          `seed ${seed}, chunks up to ${most}`,
        );
      }
      t.is(
        (await outcomeOf([' include saved.inc'], {...options, files: {'saved.inc': bytes}})).code,
        code,
        `seed ${seed}`,
      );
    }
  });
}

test('an include longer than one read gives the same code wherever the reads end', async (t) => {
  const tail = 'a@ nop\r\n bra a@\r\n';
  for (let shift = 0; shift < tail.length; shift++) {
    const files = {'long.inc': `*${'-'.repeat(65536 - 3 - shift)}\r\n${tail}`};
    t.is((await outcomeOf([' include long.inc'], {format: 'raw', files})).code, '1220fd');
  }
});

test('neither code nor messages depend on chunk size, even for damaged sources', async (t) => {
  for (const seed of seeds(100)) {
    const random = new Random(seed);
    const {source, options} = mutant(sources, seed);
    t.deepEqual(
      await outcomeOf(
        chunksOf(source, () => random.between(1, 40)),
        options,
      ),
      await outcomeOf([source], options),
      `seed ${seed}`,
    );
  }
});

test('a pipe gives what a file gives, and the library gives the same', async (t) => {
  for (const {
    seed,
    source,
    options: {format, cpu, pragmas},
    code,
  } of await workingPrograms(3)) {
    const command = `lwasm-s --format=${format} --${cpu} ${pragmas.map((name) => `-p${name}`).join(' ')}`;
    const {stdout, written} = await shell(`${command} -o out.bin main.asm && cat main.asm | ${command} | cat`, {
      'main.asm': source,
    });
    t.deepEqual([written['out.bin'].toString('hex'), stdout.toString('hex')], [code, code], `seed ${seed}`);
  }
});

test('asking for a listing and all warnings does not change the code', async (t) => {
  for (const {seed, source, options, code} of await workingPrograms(40)) {
    const result = await library.assemble(source, {...options, listing: {symbols: true}, warn: ['all']});
    t.is(Buffer.from(result.code).toString('hex'), code, `seed ${seed}`);
  }
});

test('the fast lanes give the code and the messages of the full grammar', async (t) => {
  for (const seed of seeds(40)) {
    const {source, ...options} = randomProgram(seed);
    const damaged = mutant([{source: Buffer.from(source), files: {}}], seed).source;
    // Under `testmode` no operand takes a fast lane.
    const slowly = {...options, pragmas: [...options.pragmas, 'testmode']};
    for (const text of [source, damaged]) {
      t.deepEqual(await outcomeOf([text], options), await outcomeOf([text], slowly), `seed ${seed}`);
    }
  }
});

test('a damaged source assembles or is refused with a message, and never crashes', async (t) => {
  const outcomes = new Set();
  for (const seed of seeds(600)) {
    await t.notThrowsAsync(async () => outcomes.add(await tryMutant(library, mutant(sources, seed))), `seed ${seed}`);
  }
  t.deepEqual([...outcomes].sort(), [false, true]);
});
