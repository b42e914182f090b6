import test from 'ava';
import {codes, editor, none, renamedTo, some} from './shared.js';

const NEEDS_LEVEL = '‸ fcb LEVEL\n clrd\n';

test.serial('a lwasm.jobs counts in any folder above a file, even above the workspace', async (t) => {
  await editor.load({'a/b/c.asm': NEEDS_LEVEL, 'a/lwasm.jobs': '-9 -DLEVEL b/c.asm\n'});
  t.deepEqual(await codes(), ['needs-6309']);
  await editor.load({'c.asm': NEEDS_LEVEL, '../lwasm.jobs': '-9 -DLEVEL project/c.asm\n'});
  t.deepEqual(await codes(), ['needs-6309']);
});

test.serial('so does that of each workspace folder', async (t) => {
  const files = {
    'one/lwasm.jobs': 'a.asm\n',
    'one/a.asm': ' nop\n',
    'one/shared.asm': NEEDS_LEVEL,
    'two/lwasm.jobs': '-9 -DLEVEL ../one/shared.asm\n',
  };
  await editor.load(files, ['one', 'two']);
  t.deepEqual(await codes(), ['needs-6309']);
});

test.serial('a recording that began in another folder is read from there', async (t) => {
  await editor.load({'src/c.asm': NEEDS_LEVEL, 'lwasm.jobs': '# It began in: src\n-9 -DLEVEL c.asm\n'});
  t.deepEqual(await codes(), ['needs-6309']);
});

test.serial('a lwasm.jobs of the first release, with its full paths, opens whole', async (t) => {
  await editor.load({'src/c.asm': ' include d.inc\n', 'inc/d.inc': NEEDS_LEVEL.slice(1)});
  editor.save(
    'lwasm.jobs',
    `# The calls of one build. \`lwasm-s --batch=FILE\`, in the folder where it began, repeats them.
# not repeated, since it is no single assembly: --as-lwasm --version
-C src --as-lwasm -9 -DLEVEL --includedir=${editor.root}/inc ${editor.root}/src/c.asm
`,
  );
  await editor.type('inc/d.inc');
  t.deepEqual(await codes('inc/d.inc'), ['needs-6309']);
});

test.serial('a file is judged by all its jobs, and a message says which if they differ', async (t) => {
  await editor.load(`
 include part.inc
;;; file part.inc
‸ clrd
 lda missing
;;; file lwasm.jobs
-3 -o native.bin main.asm
-9 -o plain.bin main.asm
`);
  const [some, all] = (await editor.diagnostics()).toSorted((a, b) => a.range.start.line - b.range.start.line);
  t.regex(some.message, /\nin 1 of 2 jobs: plain\.bin \(lwasm\.jobs:2\)$/);
  t.is(editor.spot(some.relatedInformation.at(-1).location), 'lwasm.jobs:2:0-0');
  t.is(all.message, '`missing` is not defined');
});

test.serial('a job that never ends holds up no other, nor a rename, and the next edit ends it', async (t) => {
  await editor.load(`
sta‸rt bra start
;;; file spin.asm
 rept 2000000000
 rept 2000000000
n set 1
 endr
 endr
;;; file lwasm.jobs
--max-expansion=1000G spin.asm
main.asm
`);
  await editor.type('spin.asm');
  t.deepEqual(await renamedTo('again'), ['main.asm:1:0-5', 'main.asm:1:10-15']);
  await editor.type('main.asm', ' lad #1\n');
  t.deepEqual(await codes('main.asm', some), ['unknown-opcode']);
  await editor.type('spin.asm', ' nop\n');
  t.deepEqual(await codes('spin.asm', none), []);
});

test.serial('the flow warnings are a setting, and never errors', async (t) => {
  const configure = (flow) =>
    editor.connection.sendNotification('workspace/didChangeConfiguration', {settings: {'lwasm-s': {flow}}});
  await editor.load('‸ bsr work\n rts\nwork pshs a\n rts\n;;; file lwasm.jobs\n--warn-error main.asm\n');
  t.deepEqual(await codes(), []);
  await configure(true);
  t.like(await editor.diagnostics('main.asm', some), [{code: 'stack-balance', severity: 2}]);
  await configure(false);
  t.deepEqual(await codes('main.asm', none), []);
});
