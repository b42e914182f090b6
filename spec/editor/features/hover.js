import test from 'ava';
import {editor} from '../shared.js';
import {lines} from './clients.js';

async function hover(project) {
  await editor.load(project);
  return (await editor.at('hover')).contents.value;
}

const at = async (near) => (await editor.ask('hover', 'main.asm', near)).contents.value;

test.serial('an instruction has its help, flags and cycles', async (t) => {
  t.deepEqual((await hover(' l‸da 1,x\n leax ,y\n lbne *\n pshs a\n ldq #1\n puls cc\n')).split(/ *\n+/), [
    '```asm',
    ' lda operand',
    '```',
    'Loads A.',
    'Flags: N Z by the result; V cleared.',
    'Cycles (6809): immediate 2, direct 4, indexed 4+, extended 5.',
    'Cycles (6309 native): immediate 2, direct 3, indexed 4+, extended 4.',
    '`$0000` · `A6 01` · 2 bytes, 5 cycles (6309 native)',
  ]);
  t.regex(await at('le|ax'), /Flags: Z by the result\.\s+Cycles \(6809\): indexed 4\+\./);
  t.regex(await at('lb|ne'), /not equal.*any address[^]*none changes[^]*\(6809\): 5, and 1 if it is taken\./);
  t.regex(await at('ps|hs'), /\(6809\): 5, and 1 for each byte\./);
  t.regex(await at('ld|q'), /Not on the 6809\.\s+Cycles \(6309 native\): immediate 5, direct 7/);
  t.regex(await at('pu|ls'), /Flags: changed only by what it writes to CC/);
});

test.serial('a mnemonic of a pragma has the flags of what it is short for', async (t) => {
  t.regex(
    await hover(' pragma 6800compat\n t‸ab\n seif\n'),
    /Short for `tfr a,b`, `tsta`\.\s+Flags: N Z by the result; V cleared/,
  );
  t.regex(await at('se|if'), /needs `pragma 6800compat`[^]*Flags: I F set\./);
});

test.serial('a directive has its help, also in a skipped branch, unless a macro has taken its name', async (t) => {
  t.regex(await hover(' if 0\n F‸CS /a/\n endc\nprint macro\n endm\n print\n'), /fcs \/text\/\n```\n\nGives .*bit 7/);
  t.notRegex(await at('\n pri|nt\n'), /standard error/);
});

test.serial('cycle counts name the processor of their line', async (t) => {
  await editor.load('‸ mul\n pragma 6809\n mul\n test "t"\n expect 1\n endtest\n');
  t.deepEqual(
    (await editor.at('inlayHint', {range: lines(1, 6)})).map(({label}) => label),
    ['1 byte, 10 cycles (6309 native)', '1 byte, 11 cycles (6809)'],
  );
});

test.serial('a name has the comment on its line, and the one above', async (t) => {
  t.regex(await hover('* Limits\nTOP equ 9 ; the last row\n fcb T‸OP\n'), /\n\nthe last row\s+Limits$/);
});

test.serial('a comment stays text, and an expansion stays in its fence', async (t) => {
  const comment = ['# no *title* <b>&amp;</b>', '- [a](b) ~~c~~ | `d` \\', '1. one', '===', '    indented'];
  t.deepEqual(
    (await hover(`${comment.map((line) => `* ${line}\n`).join('')}t‸op nop\n`)).split('\n\n')[1].split('  \n'),
    [
      '\\# no \\*title\\* \\<b\\>\\&amp;\\</b\\>',
      '\\- \\[a\\](b) \\~\\~c\\~\\~ \\| \\`d\\` \\\\',
      '1\\. one',
      '\\===',
      '&nbsp;&nbsp;&nbsp;&nbsp;indented',
    ],
  );
  t.regex(await hover('m macro\n fcc "`````"\n endm\n ‸m\n'), /\n`{6}asm\n fcc "`{5}"\n`{6}$/);
});
