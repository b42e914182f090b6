import test from 'ava';
import {GAME, MAIN, openGame} from '../game.js';
import {editor} from '../shared.js';

const hover = async (near, file = MAIN) => (await editor.ask('hover', file, near)).contents.value;
const labels = async (near) => (await editor.ask('completion', MAIN, near)).items.map(({label}) => label);

test.serial('hover shows values, comments, code and expansions', async (t) => {
  await openGame();
  t.regex(await hover('#LI|VES'), /LIVES = \$03 \(3\)[^]*How many tries a player has\./);
  t.regex(await hover('l|db'), /`\$1000` · `C6 03` · 2 bytes, 2 cycles \(6809\)$/);
  t.regex(await hover('po|ke'), /poke macro where, value=0[^]*Stores a value[^]*5 bytes[^]*lda +#LIVES\n +sta +score/);
  t.regex(await hover('player.|y'), /player\.y = \$1017/);
});

test.serial('completion and signatures work in a broken source', async (t) => {
  await openGame();
  const broken = [
    '        include missing.inc',
    '        ld',
    '        ldx     #(lo',
    '        pragma  n',
    '        poke    1,',
    '        bne     loop@',
  ];
  await editor.type(MAIN, GAME.replace(broken.at(-1), broken.join('\n')));
  const opcodes = await labels('  ld|\n');
  t.deepEqual(
    ['lda', 'fcb', 'poke', 'ldq'].map((name) => opcodes.includes(name)),
    [true, true, true, false],
  );
  t.deepEqual((await labels('#(lo|')).filter((name) => /^(?:loop@|score|player\.x|LEVEL|lda)$/.test(name)).sort(), [
    'LEVEL',
    'loop@',
    'player.x',
    'score',
  ]);
  t.true((await labels('pragma  n|')).includes('newsource'));
  t.like(await editor.ask('signatureHelp', MAIN, 'poke    1,|'), {
    signatures: [{label: 'poke where, value=0'}],
    activeParameter: 1,
  });
  t.regex(await hover('sco|re   rmb'), /score = \$/);
  t.like(await editor.diagnostics(MAIN), [{code: 'cannot-read'}]);
});

test.serial('outlines, workspace symbols and inlay hints', async (t) => {
  await openGame();
  const outline = await editor.ask('documentSymbol', MAIN);
  t.deepEqual(
    outline.map(({name}) => name),
    ['start', 'other', 'get_score', 'score', 'player'],
  );
  const found = await editor.connection.sendRequest('workspace/symbol', {query: 'po'});
  t.deepEqual(
    found.map(({name, location}) => `${name} ${editor.spot(location)}`),
    ['poke inc/defs.inc:5:0-4', 'point inc/defs.inc:12:0-5'],
  );
  const hints = await editor.ask('inlayHint', MAIN, '', {
    range: {start: {line: 0, character: 0}, end: {line: 5, character: 0}},
  });
  t.deepEqual(
    hints.map(({position, label}) => `${position.line + 1}: ${label}`),
    ['4: 2 bytes, 2 cycles (6809)', '5: 5 bytes', '6: 2 bytes, 3 cycles (6809)'],
  );
});
