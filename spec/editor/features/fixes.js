import test from 'ava';
import {editor} from '../shared.js';
import {edited, lines} from './clients.js';

async function fixes(source, context = {}) {
  await editor.load(`‸${source}`);
  await editor.diagnostics();
  const actions = await editor.at('codeAction', {range: lines(1, 99), context: {diagnostics: [], ...context}});
  return actions.flatMap(({edit}) => edit.changes[editor.uri('main.asm')]);
}

async function assertFixed(t, source, wanted) {
  t.is(edited(source, await fixes(source)), wanted);
  await editor.type('main.asm', wanted);
  t.deepEqual(await editor.diagnostics(), []);
}

test.serial('a branch that cannot reach is made long, once for all the calls of its macro', async (t) => {
  const source = 'back macro\n\tBNE top\n endm\ntop zmb 200\nhere: bra top again\n back\n back\n';
  await assertFixed(t, source, source.replace('BNE', 'LBNE').replace('bra', 'lbra'));
  t.deepEqual(await fixes(' lda <<100,x\n'), []);
});

test.serial("the 6800's mnemonics become the 6809's", async (t) => {
  await assertFixed(t, ' ldaa #1\n STAB 2\n psha keep it\n', ' lda #1\n STB 2\n pshs a keep it\n');
});

test.serial('a client that asks for other kinds of action gets none', async (t) => {
  t.deepEqual(await fixes(' ldaa #1\n', {only: ['refactor']}), []);
});
