import fs from 'node:fs';
import test from 'ava';
import {DEFINITIONS, FILES, GAME, INCLUDE, MAIN, openGame} from './game.js';
import {editor, spots} from './shared.js';

const hover = async (near, file = MAIN) => (await editor.ask('hover', file, near)).contents.value;
const references = async (near) =>
  spots(await editor.ask('references', MAIN, near, {context: {includeDeclaration: true}}));

async function renamed(near, newName) {
  const {changes} = await editor.ask('rename', MAIN, near, {newName});
  return Object.entries(changes).flatMap(([uri, edits]) => spots(edits.map(({range}) => ({uri, range}))));
}

test.serial('a source is judged with the flags of its job, and an include as part of one', async (t) => {
  await openGame();
  t.deepEqual(await editor.diagnostics(MAIN), []);
  await editor.type(INCLUDE, `${DEFINITIONS} fcb LEVEL\n clrd\n`);
  t.like(await editor.diagnostics(INCLUDE), [{code: 'needs-6309', range: {start: {line: 16, character: 1}}}]);
  t.like(await editor.diagnostics(MAIN, (found) => found.length > 0), [
    {code: 'needs-6309', range: {start: {line: 0}}},
  ]);
  await editor.close(INCLUDE);
  t.deepEqual(await editor.diagnostics(MAIN, (found) => found.length === 0), []);
});

test.serial('an error in a macro shows at the call, with its trace and its fix', async (t) => {
  await openGame();
  await editor.type(MAIN, GAME.replace('score,LIVES', 'scroe,LIVES'));
  const [error] = await editor.diagnostics(MAIN);
  t.is(editor.spot({uri: editor.uri(MAIN), range: error.range}), 'src/game.asm:5:16-21');
  t.deepEqual(spots(error.relatedInformation.map(({location}) => location)), ['inc/defs.inc:7:8-22']);
  t.like(await editor.diagnostics(INCLUDE, (found) => found.length > 0), [
    {relatedInformation: [{message: 'in macro `poke`'}]},
  ]);
  const actions = await editor.ask('codeAction', MAIN, '', {range: error.range, context: {diagnostics: []}});
  t.like(actions, [{edit: {changes: {[editor.uri(MAIN)]: [{range: error.range, newText: 'score'}]}}}]);
});

test.serial('columns count UTF-16 units, with tabs and CR LF', async (t) => {
  await openGame();
  await editor.type('wide.asm', 'one\tequ\t1\r\n\tprint\t"é😀",one,two\r\n');
  t.like(await editor.diagnostics('wide.asm'), [
    {range: {start: {line: 1, character: 17}, end: {line: 1, character: 20}}},
  ]);
  t.deepEqual(spots(await editor.ask('references', 'wide.asm', 'o|ne', {context: {includeDeclaration: false}})), [
    'wide.asm:2:13-16',
  ]);
  await editor.close('wide.asm');
});

test.serial('definitions follow scopes, includes, structs and pasted names', async (t) => {
  await openGame();
  const definition = async (near) => spots(await editor.ask('definition', MAIN, near));
  t.deepEqual(await definition('bra     lo|op@'), ['src/game.asm:9:0-5']);
  t.deepEqual(await definition('score,LI|VES'), ['inc/defs.inc:3:0-5']);
  t.deepEqual(await definition('po|ke'), ['inc/defs.inc:5:0-4']);
  t.deepEqual(await definition('player.|y'), ['inc/defs.inc:14:0-1']);
  t.deepEqual(await definition('pla|yer.y'), ['src/game.asm:19:0-6']);
  t.deepEqual(await definition('defs|.inc'), ['inc/defs.inc:1:0-0']);
  t.deepEqual(await definition('get_|score'), ['src/game.asm:12:8-14']);
});

test.serial('references and renames reach arguments, skipped lines and other jobs, but no comments', async (t) => {
  await openGame();
  const lives = [
    'inc/defs.inc:3:0-5',
    'src/game.asm:4:17-22',
    'src/game.asm:5:22-27',
    'src/game.asm:15:17-22',
    'src/title.asm:2:5-10',
  ];
  t.deepEqual(await references('#LI|VES'), lives);
  t.deepEqual(await renamed('#LI|VES', 'TRIES'), lives);
  t.deepEqual(await renamed('bne     lo|op@', 'again@'), ['src/game.asm:4:0-5', 'src/game.asm:6:16-21']);
  t.deepEqual(await renamed('player.|y', 'row'), ['inc/defs.inc:14:0-1', 'src/game.asm:9:23-24']);
  t.deepEqual(await renamed('po|ke', 'store'), ['inc/defs.inc:5:0-4', 'src/game.asm:5:8-12']);
});

test.serial('a rename that cannot be safe is refused', async (t) => {
  await openGame();
  await t.throwsAsync(renamed('get_|score', 'fetch'), {message: /pasted/});
  await t.throwsAsync(renamed('sco|re   rmb', 'points'), {message: /`get_score` is not defined/});
  await t.throwsAsync(renamed('sta|rt', 'other'), {message: /already in use/});
  await t.throwsAsync(renamed('LE|VEL', 'STAGE'), {message: /no source/});
  await t.throwsAsync(renamed('po|ke', 'page'), {message: /is an instruction or a directive/});
});

test.serial('a symbol that ignores case is one in all its spellings', async (t) => {
  await openGame();
  await editor.type('case.asm', 'Up nop\nUP nop\n pragma nosymbolcase\nDown bra DOWN\n bra Up\n');
  const found = async (near) =>
    spots(await editor.ask('references', 'case.asm', near, {context: {includeDeclaration: true}}));
  t.deepEqual(await found('D|OWN'), ['case.asm:4:0-4', 'case.asm:4:9-13']);
  t.deepEqual(await found('|Up'), ['case.asm:1:0-2', 'case.asm:5:5-7']);
  await editor.close('case.asm');
});

test.serial('the server writes no file and runs no command, whatever the jobs ask for', async (t) => {
  await openGame();
  editor.save('lwasm.jobs', `${FILES['lwasm.jobs']}--exec touch src/ran\n`);
  t.like(await editor.diagnostics('lwasm.jobs', (found) => found.length > 0), [
    {code: 'bad-usage', range: {start: {line: 2}}},
  ]);
  t.regex(await hover('#LI|VES'), /LIVES = /);
  t.deepEqual(fs.readdirSync(`${editor.root}/src`), ['game.asm', 'title.asm']);
});

test.serial('changes on the disk are followed', async (t) => {
  await openGame();
  t.deepEqual(await editor.diagnostics(MAIN), []);
  editor.save('lwasm.jobs', FILES['lwasm.jobs'].replace('-DLEVEL=2', ''));
  t.like(await editor.diagnostics(MAIN, (found) => found.length > 0), [{code: 'undefined-symbol'}]);
  editor.save(INCLUDE, `${DEFINITIONS}LEVEL equ 1\n`);
  t.deepEqual(await editor.diagnostics(MAIN, (found) => found.length === 0), []);
});

test.serial('a skipped branch has its definitions and uses too', async (t) => {
  await editor.load(`
‸SPEED equ 1
 ifdef DRAGON
SPEED equ 2
beep macro
 endm
wait@ beep
 fcb SPEED,later
 bra wait@
later include dragon.inc
 endc
 fcb SPEED+1
;;; file dragon.inc
`);
  const definition = async (near) => spots(await editor.ask('definition', 'main.asm', near));
  t.deepEqual(await definition('fcb SP|EED,'), ['main.asm:1:0-5', 'main.asm:3:0-5']);
  t.deepEqual(await definition('SP|EED+1'), ['main.asm:1:0-5']);
  t.deepEqual(await definition(',la|ter'), ['main.asm:9:0-5']);
  t.deepEqual(await definition('bra wa|it@'), ['main.asm:6:0-5']);
  t.deepEqual(await definition('@ be|ep'), ['main.asm:4:0-4']);
  t.deepEqual(await definition('dra|gon.inc'), ['dragon.inc:1:0-0']);
});
