import test from 'ava';
import {editor} from '../shared.js';
import {edited} from './clients.js';

/** At the ‸ of a text that takes the place of main.asm. */
async function items(text, more) {
  await editor.type('main.asm', text.replace('‸', ''));
  const before = text.split('‸')[0].split('\n');
  return (
    await editor.at('completion', {position: {line: before.length - 1, character: before.at(-1).length}, ...more})
  ).items;
}

const labels = async (text, more) => (await items(text, more)).map(({label}) => label).join(' ');

test.serial('registers are offered where they belong, and only there', async (t) => {
  await editor.load('‸');
  const REGISTERS = {
    ' pshs a,x,‸': 'b cc d dp pc u y',
    ' pshu ‸': 'a b cc d dp pc s x y',
    ' pragma 6809\n tfr a,‸': 'a b cc d dp pc s u x y',
    ' tfm x+,‸': 'd s u x y',
    ' lda ,-‸': 's u w x y',
    ' pragma 6809\n lda [max(1,2),‸': 'pc pcr s u x y',
    ' lda b,‸': 's u x y',
    ' aim #1,2,‸': 'pc pcr s u w x y',
    ' band ‸': 'a b cc',
    ' LDA 1,‸': 'PC PCR S U W X Y',
    ' lda b,X‸': 'S U X Y',
  };
  for (const [text, wanted] of Object.entries(REGISTERS)) t.is(await labels(text), wanted, text);
  for (const text of [' lda ‸', ' lda max(1,‸', ' aim #1,‸', ' fcb 1,‸', ' pshs #‸']) {
    t.regex(await labels(`top nop\n${text}`), /^top hi lo /, text);
  }
  for (const text of [' rts ‸', ' lda 1 ‸', ' fcc /a ‸', ' print "a‸', '* ‸', ' error no ‸', 'top‸']) {
    t.is(await labels(`top nop\n${text}`), '', text);
  }
});

test.serial("the language's words come in the case being typed, and names as they are spelled", async (t) => {
  await editor.load('‸');
  const macro = 'Wait macro\n endm\n';
  const some = async (text) => (await labels(macro + text)).match(/\b(?:wait|lda|fcb)\b/gi).sort();
  t.deepEqual(await some(' L‸'), ['FCB', 'LDA', 'Wait']);
  t.deepEqual(await some(' NOP\n l‸'), ['Wait', 'fcb', 'lda']);
  t.deepEqual(await some(' NOP\n ‸'), ['FCB', 'LDA', 'Wait']);
  t.like(
    (await items(' ld‸')).find(({label}) => label === 'lda'),
    {detail: 'lda operand', documentation: 'Loads A.', textEdit: {range: {start: {character: 1}, end: {character: 3}}}},
  );
});

test.serial('file names come from beside the source and from the include folders of its job', async (t) => {
  await editor.load({
    'lwasm.jobs': '-Idefs main.asm\n',
    'main.asm': '‸',
    'defs/os9.d': '',
    'defs/more/a b.inc': '',
    'defs/more/c.inc': '',
    'defs/.hidden': '',
  });
  t.is(await labels(' use ‸'), 'defs/ lwasm.jobs main.asm more/ os9.d');
  t.is(await labels(' include more/‸'), 'c.inc');
  t.is(await labels(' include "nowhere/‸'), '');
  t.is(await labels(' includebin "more/c.inc",‸'), '');
  const [{textEdit}] = await items(' include "more/a ‸"', {context: {triggerKind: 2, triggerCharacter: '/'}});
  t.is(edited(' include "more/a "', [textEdit]), ' include "more/a b.inc"');
  t.is(await labels(' lda #4/‸', {context: {triggerKind: 2, triggerCharacter: '/'}}), '');
});
