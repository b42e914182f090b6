import test from 'ava';
import {editor} from '../shared.js';
import {capable} from './clients.js';

const SOURCE = `‸* Two lines
* of comment.
        section code
draw    proc
        rts
        endproc
main    lda     #1
next@   ifne    1
        nop
        else
        clra
        endc
        rts

* About text.
text    fcc     "a"
SIZE    equ     *-text
        endsection
point   struct
x       rmb     1
        endstruct
wait    macro
        nop
        endm
`;

const spans = (symbols) =>
  symbols.map(({name, range: {start, end}, children}) => {
    const span = `${name} ${start.line + 1}-${end.line + 1}`;
    return children ? {[span]: spans(children)} : span;
  });

test.serial('the outline has whole ranges, one inside another', async (t) => {
  await editor.load(SOURCE);
  const outline = await editor.at('documentSymbol');
  t.deepEqual(spans(outline), [
    {'code 3-18': ['draw 4-6', 'main 7-13', 'text 16-16', 'SIZE 17-17']},
    {'point 19-21': ['x 20-20']},
    'wait 22-24',
  ]);
  t.like(outline[2], {range: {end: {character: 12}}, selectionRange: {end: {line: 21, character: 4}}});
});

test.serial("a label's range cuts no block in two", async (t) => {
  await editor.load('‸one nop\n nop\n ifne 1\n nop\ntwo equ *\n nop\n endc\n nop\n');
  t.deepEqual(spans(await editor.at('documentSymbol')), ['one 1-2', 'two 5-6']);
});

const folds = async (client) =>
  (await client.at('foldingRange')).map(({startLine, endLine, kind = ''}) => `${startLine + 1}-${endLine + 1}${kind}`);

test.serial('blocks, branches, routines and comments fold', async (t) => {
  await editor.load(SOURCE);
  t.deepEqual(await folds(editor), ['1-2comment', '3-17', '4-5', '7-13', '8-9', '10-11', '19-20', '22-23']);
  await editor.load('‸ section a\none nop\n rts\n section b\ntwo nop\n rts\n endsect\n');
  t.deepEqual(await folds(editor), ['1-3', '2-3', '4-6', '5-6']);
  await capable.load(SOURCE);
  t.is((await folds(capable)).length, 2);
});
