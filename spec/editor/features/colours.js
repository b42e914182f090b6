import test from 'ava';
import {editor} from '../shared.js';
import {asked, capable, lines} from './clients.js';

/** Each as its text, type and modifiers. */
async function colours(client, source, method = 'full', more = {}) {
  const {tokenTypes, tokenModifiers} = client.initialized.capabilities.semanticTokensProvider.legend;
  const {data} = await client.at(`semanticTokens/${method}`, more);
  const texts = source.replace('‸', '').split('\n');
  const found = [];
  for (let [at, line, from] = [0, 0, 0]; at < data.length; at += 5) {
    const [down, right, length, type, modifiers] = data.slice(at, at + 5);
    [line, from] = [line + down, down > 0 ? right : from + right];
    const marks = tokenModifiers.filter((_, bit) => modifiers & (1 << bit));
    found.push([texts[line].substr(from, length), tokenTypes[type], ...marks].join(' '));
  }
  return found;
}

const KINDS = `‸SIZE equ 2
n set SIZE
point struct
x rmb 1
 endstruct
wait macro
 nop
 endm
go proc
! wait
 ldx #here+point.x SIZE in a comment
 endproc
here point
`;

test.serial('each name has the colour of its kind', async (t) => {
  await capable.load(KINDS);
  t.deepEqual(await colours(capable, KINDS), [
    'SIZE variable declaration readonly',
    'n variable declaration',
    'SIZE variable readonly',
    'point struct declaration',
    'x property declaration',
    'wait macro declaration',
    'go function declaration',
    '! label declaration',
    'wait macro',
    'here label',
    'point struct',
    'x property',
    'here label declaration',
    'point struct',
  ]);
  t.deepEqual(await colours(capable, KINDS, 'range', {range: lines(6, 7)}), ['wait macro declaration']);
});

const BRANCHES = `‸FAST equ 0
 ifne FAST
quick ldd #FAST
 nop
 else
 clra
 endc
`;

const faded = (found) =>
  found.map(({range: {start, end}, severity, tags}) => [start.line + 1, end.line + 1, severity, tags]);

test.serial('a skipped branch is faded, and the fading follows an edit', async (t) => {
  await capable.load(BRANCHES);
  t.deepEqual(faded(await capable.diagnostics('main.asm', ({length}) => length > 0)), [[3, 4, 4, [1]]]);
  t.true((await colours(capable, BRANCHES)).includes('quick label declaration'));
  await capable.type('main.asm', BRANCHES.replace('‸FAST equ 0', 'FAST equ 1'));
  t.deepEqual(faded(await capable.diagnostics('main.asm', ([hint]) => hint?.range.start.line > 2)), [[6, 6, 4, [1]]]);
  await capable.close('main.asm');
  t.deepEqual(await capable.diagnostics('main.asm'), []);
  t.true(asked.some(({method}) => method === 'workspace/semanticTokens/refresh'));
});

test.serial('a client that cannot fade gets a skipped branch in the colour of a comment', async (t) => {
  await editor.load(BRANCHES);
  t.deepEqual((await colours(editor, BRANCHES)).slice(2), ['quick ldd #FAST comment', ' nop comment']);
  t.deepEqual(await editor.diagnostics(), []);
});

test.serial('highlights tell definitions from uses, in the scope at the cursor', async (t) => {
  await editor.load('x@ bra ‸x@\n bne x@\n\nx@ bra x@\n');
  t.deepEqual(
    (await editor.at('documentHighlight')).map(({range: {start}, kind}) => [start.line + 1, start.character, kind]),
    [
      [1, 0, 3],
      [1, 7, 2],
      [2, 5, 2],
    ],
  );
});
