import test from 'ava';
import {assemble} from '../../dist/index.js';
import {inProcess} from '../support/in-process.js';
import {randomComputingProgram} from '../support/random-computing.js';
import {randomMacroProgram} from '../support/random-macros.js';
import {randomProgram} from '../support/random-program.js';

const codeOf = async (source, options = {format: 'raw'}) =>
  Buffer.from((await assemble(source, options)).code).toString('hex');

async function flattened(source, flags = '') {
  const {stdout, stderr} = await inProcess(`lwasm-s --flatten ${flags} main.asm`, {'main.asm': source});
  return stdout.length > 0 ? stdout : ` error ${stderr}`;
}

const WRITERS = {
  'repeats and named arguments': (seed) => randomMacroProgram(seed, false),
  'modern macros': (seed) => randomMacroProgram(seed, true),
  'macros that compute': (seed) => randomComputingProgram(seed, true),
};

for (const [name, write] of Object.entries(WRITERS)) {
  test(`${name} give the bytes of their unrolled source`, async (t) => {
    for (let seed = 1; seed <= 48; seed++) {
      const {source, unrolled} = write(seed);
      const code = await codeOf(unrolled);
      t.is(await codeOf(source), code, `seed ${seed}`);
      if (seed % 4 === 0) t.is(await codeOf(await flattened(source)), code, `seed ${seed}, flattened`);
    }
  });
}

test('a flattened program has the bytes of the original, with no flags but its format', async (t) => {
  for (let seed = 1; seed <= 30; seed++) {
    const {source, format, cpu, pragmas} = randomProgram(seed);
    const code = format !== 'obj' && (await codeOf(source, {format, cpu, pragmas}).catch(() => false));
    const flags = [`--format=${format}`, `--${cpu}`, ...pragmas.map((name) => `-p${name}`)].join(' ');
    if (code) t.is(await codeOf(await flattened(source, flags), {format}), code, `seed ${seed}`);
  }
});
