// Macros that compute.
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {LWASM_S, measure, pairedRatio, quoted, race} from '../../support/measure.js';
import {ROOT} from '../../support/paths.js';
import {row, time} from './rows.js';

const CALLS = 1_000_000;
const BLOCKS = 20_000;

const each = (count, unit) => Array.from({length: count}, (_, i) => unit(i)).join('');

/** Each call makes two more, with a test between them. Those two hash their arguments, and the hash is the output. */
const DIALECTS = {
  ours: {
    macros: [
      ['sum set 0'],
      ['hash macro', 'sum set (sum*31+\\1)&65535', ' endm'],
      ['both macro', ' hash \\1', ' ifgt \\1-\\2', ' hash \\2', ' else', ' hash \\1+\\2', ' endc', ' endm'],
    ],
    call: ' both',
    bytes: ' fcb',
    command: `${LWASM_S} --raw -o ours.bin ours.s`,
  },
  '64tass': {
    macros: [
      ['sum .var 0'],
      ['hash .segment', 'sum .var (sum*31+\\1)&65535', ' .endm'],
      ['both .segment', ' #hash \\1', ' .if \\1>\\2', ' #hash \\2', ' .else', ' #hash \\1+\\2', ' .endif', ' .endm'],
    ],
    call: ' #both',
    bytes: ' .byte',
    command: '64tass -q -b -o 64tass.bin 64tass.s',
  },
  as: {
    macros: [
      ['.set sum,0'],
      ['.macro hash a', '.set sum,(sum*31+\\a)&65535', '.endm'],
      ['.macro both a,b', ' hash \\a', ' .if \\a>\\b', ' hash \\b', ' .else', ' hash \\a+\\b', ' .endif', '.endm'],
    ],
    call: ' both',
    bytes: ' .byte',
    command: 'as -o as.o as.s',
    unwrap: 'objcopy -O binary as.o as.bin',
  },
};

const isInstalled = (tool) => spawnSync(tool, ['--version']).status === 0;

function beatPeers(bench) {
  const load = 'macros that compute, 1M calls';
  const peers = ['64tass', 'as'];
  if (![...peers, 'objcopy'].every(isInstalled)) {
    return row(load, 'not run: it needs 64tass and GNU binutils', '', false);
  }
  for (const [name, {macros, call, bytes}] of Object.entries(DIALECTS)) {
    const calls = each(CALLS, (i) => `${call} ${(i * 613 + bench.seed) % 30011},${(i * 7919) % 29989}\n`);
    bench.write({[`${name}.s`]: `${macros.flat().join('\n')}\n${calls}${bytes} sum/256,(sum&255)\n`});
  }
  const commands = Object.fromEntries(Object.entries(DIALECTS).map(([name, {command}]) => [name, command]));
  const results = race(commands, bench.rounds(5), bench.folder);
  measure(DIALECTS.as.unwrap, bench.folder);
  const agree = peers.every((name) => bench.read(`${name}.bin`).equals(bench.read('ours.bin')));
  const [faster] = peers.toSorted((a, b) => results[a].seconds - results[b].seconds);
  const ratio = pairedRatio(results[faster], results.ours);
  const measured = `${time(results.ours)}, ${ratio.toFixed(1)} times as fast as ${faster} (${time(results[faster])})`;
  row(load, agree ? measured : 'the bytes differ', '>= 2', agree && ratio >= 2);
}

function structuredBlocks(bench) {
  const block = (i) =>
    `${i % 1000 ? '' : ' org $4000\n'} _if ${['eq', 'lo', 'ge'][i % 3]}\n inca\n _else\n incb\n _endif\n`;
  bench.write({'blocks.asm': ` include structured.inc\n${each(BLOCKS, block)}`});
  const command = `${LWASM_S} --raw -I ${quoted(path.join(ROOT, 'samples/macros'))} -o blocks.bin blocks.asm`;
  const {blocks} = race({blocks: command}, bench.rounds(7), bench.folder);
  row('20,000 structured blocks', time(blocks), '<= 0.8 s', blocks.seconds <= 0.8);
}

export function macros(bench) {
  beatPeers(bench);
  structuredBlocks(bench);
}
