// The language server, as someone types in a large source.
import {execFileSync} from 'node:child_process';
import {assemble} from '../../../dist/index.js';
import {Editor} from '../../support/editor.js';
import {median} from '../../support/measure.js';
import {workload} from '../../support/workloads.js';
import {flatMemory, row, time} from './rows.js';

const PAUSE_SECONDS = 0.15;

async function secondsOf(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

export async function editor(bench) {
  const source = `\tnop\n${[...workload('code', 10_000, bench.seed)].join('')}`;
  const session = await Editor.start({'main.asm': source});
  const megabytes = () => execFileSync('ps', ['-o', 'rss=', '-p', String(session.server.pid)]) / 1000;
  await session.type('main.asm');
  await session.diagnostics('main.asm');

  const edits = bench.rounds(1000, 100);
  const [waits, assemblies] = [[], []];
  let early;
  for (let edit = 1; edit <= edits; edit++) {
    assemblies.push(await secondsOf(() => assemble(source)));
    waits.push(
      await secondsOf(async () => {
        await session.replaceFirstLine('main.asm', `\tjmp\tmissing${edit}\n`);
        await session.diagnostics('main.asm', (found) => found[0]?.message.includes(`missing${edit}`));
      }),
    );
    if (edit === edits / 5) early = megabytes();
  }
  const [wait, warm] = [median(waits) - PAUSE_SECONDS, median(assemblies)];
  const measured = `the pause and ${time({seconds: wait})}, ${(wait / warm).toFixed(2)} times an assembly (${time({seconds: warm})})`;
  row('an edit of 10,000 lines', measured, '<= 3', wait <= 3 * warm);
  flatMemory(`${edits.toLocaleString('en')} edits`, early, megabytes());
  await session.stop();
}
