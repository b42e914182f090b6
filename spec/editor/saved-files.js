// However a file is saved or reached, the editor shows what the build does.
import fs from 'node:fs';
import test from 'ava';
import {codes, editor, renamedTo, spots} from './shared.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const hover = async (name, near) => (await editor.ask('hover', name, near)).contents.value;

test.serial('a buffer is encoded as its file is, however the editor has read that', async (t) => {
  await editor.load({'main.asm': latin1('text fcc "\xe9\x80"\n assert *-text==2\n')});
  for (const characters of ['é\x80', 'é€', latin1('\xe9\x80').toString('utf8')]) {
    await editor.type('main.asm', `text fcc "${characters}"\n assert *-text==2\n`);
    t.deepEqual(await codes('main.asm'), []);
    t.regex(await hover('main.asm', 'f|cc'), /E9 80/);
  }
  await editor.load('text ‸fcc "é"\n');
  t.regex(await hover('main.asm', 'f|cc'), /C3 A9/);
});

test.serial('a rename counts the characters of files in Latin-1 and UTF-16', async (t) => {
  await editor.load({
    'main.asm': 'o‸ne equ 1\n include a.inc\n include b.inc\n',
    'a.inc': latin1(' fcc "\xe9"\n print "\xe9",one\n'),
    'b.inc': Buffer.from('\ufeff print "é",one\n', 'utf16le'),
  });
  t.deepEqual(await renamedTo('two'), ['a.inc:2:11-14', 'b.inc:1:11-14', 'main.asm:1:0-3']);
});

test.serial('LF CR is one line end, though the editor counts two', async (t) => {
  const source = 'loop@ nop\n\r bra loop@\n\r\n\r bra loop@\n\r';
  await editor.load({'main.asm': source});
  for (const text of [source, source.replace(/\r\n?/g, '\n')]) {
    await editor.type('main.asm', text);
    const messages = await editor.diagnostics('main.asm');
    t.deepEqual(spots(messages.map(({range}) => ({uri: editor.uri('main.asm'), range}))), ['main.asm:6:5-10']);
    const {changes} = await editor.ask('rename', 'main.asm', 'lo|op@', {newName: 'again@'});
    t.like(changes[editor.uri('main.asm')], [{range: {start: {line: 0}}}, {range: {start: {line: 2}}}]);
  }
});

test.serial('a linked source finds its includes beside the link', async (t) => {
  await editor.load({
    'common/boot.asm': ' include defs.inc\n fcb N\n',
    'common/defs.inc': '',
    'coco/defs.inc': 'N equ 1\n',
  });
  fs.symlinkSync('../common/boot.asm', `${editor.root}/coco/boot.asm`);
  await editor.type('coco/boot.asm');
  t.deepEqual(await codes('coco/boot.asm'), []);
  t.deepEqual(spots(await editor.ask('definition', 'coco/boot.asm', 'fcb |N')), ['coco/defs.inc:1:0-1']);
});

test.serial('under a linked root, files keep the names that the editor has for them', async (t) => {
  await editor.load({'real/main.asm': ' include defs.inc\n fcb N\n', 'real/defs.inc': 'N equ 1\n'});
  editor.save('real/lwasm.jobs', `${editor.root}/real/main.asm\n`);
  fs.symlinkSync('real', `${editor.root}/link`);
  await editor.setFolders(['link']);
  await editor.type('link/main.asm');
  const {changes} = await editor.ask('rename', 'link/main.asm', 'fcb |N', {newName: 'M'});
  t.deepEqual(Object.keys(changes), [editor.uri('link/defs.inc'), editor.uri('link/main.asm')]);
});

(process.platform === 'linux' ? test.serial : test.skip)('a name need not be UTF-8', async (t) => {
  await editor.load({'lwasm.jobs': latin1('-9 caf\xe9.asm\n')});
  const source = ' include d\xe9fs.inc\n fcb N\n clrd\n';
  fs.writeFileSync(latin1(`${editor.root}/caf\xe9.asm`), latin1(source));
  fs.writeFileSync(latin1(`${editor.root}/d\xe9fs.inc`), 'N equ 1\n');
  const [main, include] = ['caf%E9.asm', 'd%E9fs.inc'].map((name) => `${editor.uri('')}/${name}`);
  await editor.type(main, source);
  t.deepEqual(await codes(main), ['needs-6309']);
  t.like(await editor.ask('definition', main, 'fcb |N'), [{uri: include}]);
  await editor.type(include, 'N equ 1\n lad\n');
  t.deepEqual(await codes(include), ['unknown-opcode']);
});
