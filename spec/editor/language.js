// The index of functions, loops, local macros, computed names and tests.
import test from 'ava';
import {codes, editor, renamedTo, spots} from './shared.js';

/** A rename at the cursor edits the words that have a ° before them, and no others. */
function renames(title, source, newName = 'other') {
  test.serial(`a rename knows ${title}`, async (t) => {
    await editor.load(source.replaceAll('°', ''));
    const marked = source
      .replace(/^\n|‸/g, '')
      .split('\n')
      .flatMap((line, i) => [...line.matchAll(/°/g)].map(({index}, before) => `${i + 1}:${index - before}`));
    t.deepEqual(await codes(), []);
    t.deepEqual(
      (await renamedTo(newName)).map((spot) => /:(\d+:\d+)/.exec(spot)[1]),
      marked,
    );
  });
}

function refuses(title, source, newName, message) {
  test.serial(`a rename refuses ${title}`, async (t) => {
    await editor.load(source);
    await t.throwsAsync(renamedTo(newName), {message});
  });
}

renames(
  'a function, which is apart from symbols',
  `
°twice function n,n*2
four function n,°TWICE(°twice(n))
twice fcb °tw‸ice(1),four(twice)
 ifdef X
 fcb °twice(twice)
 endc
`,
);

renames('the parameters of a function', 'n equ 1\nf function °n,m,°‸n*m+°n\ng function n,n\n fcb f(n,g(n))\n');
renames('a symbol in the body of a function', '°si‸ze equ 8\nf function n,n*°size\ng function size,size\n');
refuses('a parameter that would hide a symbol', 'size equ 8\nf function ‸n,n*size\n', 'size', /already in use/);
refuses('a symbol that a parameter would hide', 'si‸ze equ 8\nf function n,n*size\n', 'n', /already in use/);

renames(
  'a variable through the rounds of loops, also where they skip it or never run',
  `
 pragma modern
°n‸@ var 0
 while °n@<2
°n@ set °n@+1
 rept 2
 ifeq 1
 fcb °n@
 endc
 endr
 endw
 rept 0
 fcb °n@
 endr

n@ var 5
`,
  'count@',
);

renames(
  'a local in a branch that a macro skips',
  'wait macro\n°lo‸op@ deca\n ifne \\1\n bne °loop@\n endc\n endm\n wait 0\nloop@ nop\n',
  'again@',
);

renames(
  'one local macro from another',
  `
°st‸ep localmacro
 endm
 °step
 include other.inc
 ifdef X
 °step
 endc
;;; file other.inc
step localmacro
 endm
 step
 ifdef X
 step
 endc
`,
);

renames(
  'the names in and beside a computed number',
  `
 pragma modern
°in‸dex equ 10
index2 equ 1
row%[°index] fdb °index,row%[ °index*1 ],%[°index+%[°index]]+°index
make macro name
\\{name}_%[°index] fcb °index
 endm
 make tile
 ifdef X
 fdb row%[°index]
 endc
`,
);

refuses('a computed label', ' pragma modern\nn equ 1\nrow%[n] nop\n fdb ro‸w1\n', 'first', /pasted/);
refuses('a label that is used by a computed name', ' pragma modern\nro‸w1 nop\n fdb row%[1]\n', 'first', /pasted/);
refuses(
  'the same in a skipped branch',
  ' pragma modern\nro‸w1 nop\n ifdef X\n fdb row%[1]\n endc\n',
  'first',
  /pasted/,
);
refuses(
  'a new name that may be computed',
  ' pragma modern\nfi‸rst nop\n ifdef X\nrow%[1] nop\n endc\n',
  'row1',
  /pasted/,
);
refuses(
  'a label that a joined parameter names',
  ' pragma modern\nlength macro name\n fdb \\{name}_end\n endm\ntable_e‸nd nop\n length table\n',
  'last',
  /pasted/,
);

renames(
  'the bodies of tests',
  `
°dr‸aw rts
fake rts
main jsr °draw
 expect cpu.x!=°draw,"draw"
 rts
 test "draw"
 stub °draw,fake
 jsr main
 expect word(°draw)!=0
 endtest
`,
);

test.serial('a computed name leads to the line that makes it, and a parameter to its list', async (t) => {
  await editor.load(' pragma modern\nn equ 1\nrow%[n] nop\n fdb ro‸w1\nf function a1,a1+1\n');
  t.like(await editor.at('definition'), [{range: {start: {line: 2}}}]);
  t.deepEqual(spots(await editor.ask('definition', 'main.asm', 'a|1+1')), ['main.asm:5:11-13']);
});

refuses(
  'a name that a skipped call may mean as a parameter',
  ' pragma modern\npoke macro value\n fcb \\value\n endm\nval‸ue nop\n ifdef X\n poke value=1\n endc\n',
  'other',
  /no job shows what `value` means/,
);

renames(
  'the locals of one test from those of another',
  ' nop\n test "one"\n°lo‸op@ decb\n bne °loop@\n endtest\n test "two"\nloop@ decb\n bne loop@\n endtest\n',
  'again@',
);

test.serial('a test has its code and its mistakes shown, though a build passes over it', async (t) => {
  const source = ' org $1000\ndraw rts\n test "draw"\n ld‸a #7\n jsr draw\n expect cpu.a==7\n endtest\n';
  await editor.load(source);
  t.deepEqual(await codes(), []);
  t.regex((await editor.at('hover')).contents.value, /86 07/);
  t.regex((await editor.ask('hover', 'main.asm', 'jsr d|raw')).contents.value, /draw = \$1000/);
  t.notRegex((await editor.ask('hover', 'main.asm', 'cp|u.a'))?.contents.value ?? '', /not defined/);
  for (const [right, wrong, line] of [
    ['jsr draw', 'jsr drow', 4],
    ['cpu.a', 'cpu.k', 5],
  ]) {
    await editor.type('main.asm', source.replace('‸', '').replace(right, wrong));
    t.like(await editor.diagnostics(), [{code: 'undefined-symbol', range: {start: {line}}}]);
  }
  await editor.type('main.asm', ' test "for a program in another file"\n jsr draw\n endtest\n');
  t.deepEqual(await codes(), []);
});
