import test from 'ava';
import {assemble} from '../../../dist/index.js';
import {editor} from '../shared.js';
import {capable, edited, lines, settings} from './clients.js';

const SPACES = {tabSize: 8, insertSpaces: true};

async function formatted(source, options = SPACES, client = editor) {
  await client.load({'main.asm': `‸${source}`});
  return edited(source, await client.at('formatting', {options}));
}

const RAGGED = `* A comment   stays.
say macro
 fcc "\\1"  said
 endm
start: lda #'  a blank
   loop:\tsta ,x+ ; store
                   ; and step
N=3
 fcc /a  b/   text
 say a\\ \\ b   twice
 rts that is all
alone   ; here
 warning two  blanks
10 nop
 ldb #' 
 pragma newsource
 ldx #1 +  2   ; three
`;

const TIDY = `* A comment   stays.
say     macro
        fcc     "\\1"            said
        endm
start:  lda     #'              a blank
loop:   sta     ,x+             ; store
                                ; and step
N       =       3
        fcc     /a  b/          text
        say     a\\ \\ b          twice
        rts                     that is all
alone                           ; here
        warning two  blanks
10 nop
        ldb     #' 
        pragma  newsource
        ldx     #1 +  2         ; three
`;

test.serial('formatting moves the fields into columns, and nothing within them', async (t) => {
  const ragged = RAGGED.replace(/^ +; and/m, `${' '.repeat(24)}; and`);
  t.is(await formatted(ragged), TIDY);
  t.deepEqual((await assemble(TIDY)).code, (await assemble(ragged)).code);
  await editor.type('main.asm', TIDY);
  t.deepEqual(await editor.at('formatting', {options: SPACES}), []);
});

test.serial('the columns fit the labels, use tabs if asked, and keep the line ends', async (t) => {
  t.is(await formatted('a_long_label nop\r\n lda 1\r\n'), 'a_long_label    nop\r\n                lda     1\r\n');
  t.is(await formatted('go lda 1 load\n', {tabSize: 8, insertSpaces: false}), 'go\tlda\t1\t\tload\n');
});

test.serial('a file that has columns of its own keeps them', async (t) => {
  const line = `${'lda'.padStart(23)}       #1\n`;
  t.is(await formatted(`${line.repeat(8)} lda #1\n`), line.repeat(9));
  t.is(await formatted(' lda #1\n'.repeat(9)), '        lda     #1\n'.repeat(9));
});

test.serial('a range is formatted alone', async (t) => {
  const source = ' lda 1\n ldb 2\n ldx 3\n';
  await editor.load(`‸${source}`);
  const edits = await editor.at('rangeFormatting', {options: SPACES, range: lines(2, 2)});
  t.is(edited(source, edits), ' lda 1\n        ldb     2\n ldx 3\n');
});

test.serial('formatting is refused if a byte would change', async (t) => {
  await t.throwsAsync(formatted(' includebin "main.asm"\n'), {code: -32803, message: /the program would change/});
});

test.serial('the columns can be set', async (t) => {
  settings.columns = [4, 10];
  await capable.connection.sendNotification('workspace/didChangeConfiguration', {settings: {'lwasm-s': settings}});
  t.is(await formatted('go lda 1 load\n', SPACES, capable), 'go  lda   1                 load\n');
});
