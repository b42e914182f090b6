import path from 'node:path';
import test from 'ava';
import {editor} from '../shared.js';

const jobsOf = (name) => editor.connection.sendRequest('lwasm-s/jobs', {textDocument: {uri: editor.uri(name)}});

test.serial('an include gives the command line of its job, with and without the outputs', async (t) => {
  const args = '-C src -9r -I../inc -DN=2 -o game.bin -lgame.lst -s --memory-map game.asm';
  await editor.load({'lwasm.jobs': `${args}\n`, 'src/game.asm': ' use defs.inc\n', 'inc/defs.inc': '‸ fcb N\n'});
  t.deepEqual(await jobsOf('inc/defs.inc'), [
    {
      title: 'game.bin',
      build: {cwd: editor.root, args: args.split(' ')},
      source: {
        cwd: path.join(editor.root, 'src'),
        args: ['--6809', '--raw', '--includedir=../inc', '--define=N=2', 'game.asm'],
      },
    },
  ]);
});

test.serial('a source with no job is built beside itself', async (t) => {
  await editor.load('‸ nop\n');
  t.like(await jobsOf('main.asm'), [{build: {cwd: editor.root, args: ['--output=main.bin', 'main.asm']}}]);
});

test.serial('the jobs with tests are found though no file is open', async (t) => {
  await editor.load({'plain.asm': ' org 0\n nop\n', 'tried.asm': ' org 0\n nop\n test "one"\n endtest\n'});
  const jobs = await editor.connection.sendRequest('lwasm-s/jobsWithTests', {});
  t.deepEqual(
    jobs.map(({title}) => title),
    ['tried.asm'],
  );
});
