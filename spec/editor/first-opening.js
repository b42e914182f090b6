// With no lwasm.jobs.
import fs from 'node:fs';
import test from 'ava';
import {codes, editor, none, renamedTo, some, spots} from './shared.js';

const assembles = (title, project) =>
  test.serial(`with no set-up, ${title}`, async (t) => {
    await editor.load(project);
    t.deepEqual(await editor.diagnostics(), []);
    t.regex((await editor.at('hover')).contents.value, / = .*\$/);
  });

assembles(
  'the format and the include folders are found',
  `
;;; file cmds/dir.asm
 use defsfile
 mod end,name,$11,$81,name,0
name os9 F$E‸xit
 emod
end
;;; file ports/coco/defsfile
 use system/os9.d
;;; file defs/system/os9.d
F$Exit equ 6
`,
);

assembles(
  'of two includes with one name, the one that fits is taken',
  `
;;; file src/main.asm
 include machine.inc
 lda P‸IA
;;; file src/coco/machine.inc
GIME equ $FF90
;;; file dragon/machine.inc
PIA equ $FF00
`,
);

assembles(
  'an include that climbs gets a folder to climb from',
  ';;; file a.asm\n include ../defs/b.inc\n fcb ‸B\n;;; file lib/defs/b.inc\nB equ 1\n',
);

assembles(
  'an include is judged through its includer',
  `
 include parts/all.inc
SCREEN equ $400
;;; file parts/all.inc
 include draw.asm
;;; file parts/draw.asm
 sta SCR‸EEN
`,
);

assembles(
  'also where a condition keeps it out',
  `
PORT equ $FF68
 ifdef SERIAL
 include serial.asm
 endc
;;; file serial.asm
 lda PO‸RT
`,
);

assembles(
  'a Makefile gives its pragmas and defines',
  `
;;; file rules.mak
AS = lwasm --6309 --raw \\
  --pragma=nosymbolcase,condundefzero
;;; file src/Makefile
include ../rules.mak
FLAGS += -DLEVEL=2
%.bin: %.asm
	$(AS) $(FLAGS) -o $@ $<
;;; file src/boot.asm
 ifne DEBUG
 endc
Start fcb LEVEL
 bra ST‸ART
`,
);

assembles(
  'sources that a script assembles together are judged together',
  `
;;; file tools/build.sh
lwasm -o game.bin src/zero.s src/game.s
;;; file src/zero.s
lives equ 3
;;; file src/game.s
 lda #li‸ves
`,
);

assembles(
  'a definition under a condition is switched on, if the build does so',
  ' ifne PWD\nname equ 1\n endc\n fcb na‸me\n;;; file Makefile\nFLAGS = -DPWD=1\nAS = lwasm -pcondundefzero\n',
);

assembles(
  'a define of the build gives way to the include that has it',
  `
 use defs
 ifgt Level-1
MAP equ 1
 endc
 fcb M‸AP
;;; file a/defs
Level equ 1
;;; file b/defs
Level equ 2
;;; file Makefile
FLAGS = -DLevel=2
`,
);

assembles('a condition on an unknown symbol is taken for a switch', ' ifne H6309\n endc\nn equ 1\n fcb ‸n\n');

test.serial('a guess hides no slip', async (t) => {
  await editor.load(`
‸ include defs.inc
 lda #lives
 ldaa #1
 clrd
;;; file inc/defs.inc
LIVES equ 3
;;; file Makefile
game: main.asm
	lwasm -9 -Iinc -o $@ $<
`);
  t.deepEqual((await codes()).sort(), ['needs-6309', 'undefined-symbol', 'unknown-opcode']);
});

test.serial('an error of an include shows although the file is fine by itself', async (t) => {
  await editor.load('start nop\n include part.asm\n;;; file part.asm\n‸start rts\n');
  t.deepEqual(await codes(), ['duplicate-symbol']);
});

const MANY_UNKNOWNS = Array.from({length: 30}, (_, i) => ` fcb unknown${i}\n`).join('');

test.serial('where flags cannot be guessed, one message says how to record them', async (t) => {
  for (const source of [MANY_UNKNOWNS, ` nop\n include generated.inc\n${MANY_UNKNOWNS}`]) {
    await editor.load(`‸${source}`);
    const messages = await editor.diagnostics();
    t.like(messages, [{severity: 2, code: 'unknown-flags'}]);
    t.is(messages.length, 1);
    t.regex(messages[0].message, /`(?:unknown0|generated.inc)`[^]*lwasm-s --record=lwasm.jobs --exec/);
  }
});

test.serial('once a source has been clean, all its errors are shown', async (t) => {
  await editor.load('‸ nop\n');
  await editor.diagnostics();
  await editor.type('main.asm', MANY_UNKNOWNS);
  t.is((await codes()).length, 30);
});

test.serial('a guess follows edits, and files that come later', async (t) => {
  await editor.load('‸ nop\n;;; file defs/a.inc\nA1 equ 1\n');
  await editor.diagnostics();
  await editor.type('main.asm', ' include a.inc\n section code\n fcb A1\n');
  t.deepEqual(await codes(), []);
  await editor.type('main.asm', ' include b.inc\n');
  t.deepEqual(await codes('main.asm', some), ['cannot-read']);
  editor.save('more/b.inc', ' nop\n');
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {changes: []});
  t.deepEqual(await codes('main.asm', none), []);
});

test.serial('the sources that are not open are found too', async (t) => {
  await editor.load(
    ' section code\n import draw\n jsr dr‸aw\n;;; file lib/gfx.s\n section code\n export draw\ndraw rts\n',
  );
  t.deepEqual(spots(await editor.at('definition')), ['lib/gfx.s:3:0-4']);
});

test.serial('odd files in a workspace do no harm', async (t) => {
  await editor.load({
    'main.asm': ' include defs.inc\n include main.inc\nstart fcb ‸N\n',
    'inc/defs.inc': 'N equ 1\n',
    'inc/main.inc': ' ifdef NEVER\n include main.asm\n endc\n',
    'libx.a': Buffer.from([0, 255, 0, 10, 254]),
    Makefile: `A = ${'$(A) '.repeat(99)}\nall:\n\tlwasm $(A) --nonsense -pnothing -f\n\tlwasm "\n`,
  });
  fs.symlinkSync('.', `${editor.root}/loop`);
  fs.symlinkSync('..', `${editor.root}/up`);
  fs.symlinkSync('nowhere', `${editor.root}/lost.asm`);
  fs.mkdirSync(`${editor.root}/folder.asm`);
  t.deepEqual(await renamedTo('COUNT'), ['inc/defs.inc:1:0-1', 'main.asm:3:10-11']);
  t.deepEqual(await codes(), []);
});
