import fs from 'node:fs';
import test from 'ava';
import {editor, renamedTo, spots} from './shared.js';

const JOBS = ';;; file lwasm.jobs\nmain.asm\n';
const OBJECTS = ';;; file lwasm.jobs\n--obj main.asm\n--obj lib.asm\n';
const WITH_DEFINITIONS = ` include defs.inc\n fcb LI‸VES\n;;; file defs.inc\nLIVES equ 3\n`;
const EXPORTING = ` section code\n export start\nsta‸rt rts\n`;

const edits = (title, project, places, newName = 'NEW') =>
  test.serial(`a rename edits ${title}`, async (t) => {
    await editor.load(project);
    t.deepEqual((await renamedTo(newName)).map((spot) => spot.replace(/:\d+-\d+$/, '')).join(' '), places);
  });

const refuses = (title, project, newName, message) =>
  test.serial(`a rename refuses ${title}`, async (t) => {
    await editor.load(project);
    await t.throwsAsync(renamedTo(newName), {code: -32803, message});
  });

edits(
  'a source that no job reads, but not one that has nothing to do with it',
  `${WITH_DEFINITIONS}${JOBS};;; file other.asm\n include defs.inc\n fcb LIVES LIVES\n;;; file own.asm\nLIVES fcb LIVES\n`,
  'defs.inc:1 main.asm:2 other.asm:2',
);

edits(
  'an include under a false conditional, but not its strings and comments',
  `
LI‸VES equ 3
 ifdef DRAGON
 include dragon.inc
 lda #MASK&LIVES
 endc
;;; file dragon.inc
* LIVES
 fcc /LIVES/
 rts LIVES
 ldb #2*LIVES ; LIVES
${JOBS}`,
  'dragon.inc:4 main.asm:1 main.asm:4',
);

edits(
  'an argument that this build does not use',
  'trace macro\n ifdef DEBUG\n lda \\1\n endc\n endm\nco‸unt rmb 1\n trace count\n',
  'main.asm:6 main.asm:7',
);

edits(
  'what follows `end`, or an error',
  'co‸unt rmb 1\n lda (count,x\n end\n fdb count\n',
  'main.asm:1 main.asm:2 main.asm:4',
);

edits('a local behind an error', 'lo‸op@ nop\n fcb 1+*/,loop@\n', 'main.asm:1 main.asm:2', 'new@');

edits(
  'the definitions of both branches',
  ' ifdef FAST\nSPEED equ 2\n else\nSP‸EED equ 1\n endc\n fcb SPEED\n',
  'main.asm:2 main.asm:4 main.asm:6',
);

edits(
  'a link script, and an importer that is skipped',
  `${EXPORTING};;; file lib.asm\n section code\n ifdef X\n import start\n endc\n;;; file game.link\nsection code\nentry start\n${OBJECTS}`,
  'game.link:2 lib.asm:3 main.asm:2 main.asm:3',
);

edits(
  'the users of what a Makefile exports by its pragmas',
  `
 section code
dr‸aw rts
;;; file user.asm
 section code
 jsr draw
;;; file Makefile
AS = lwasm --format=os9 --pragma=nosymbolcase
ASM = lwasm --obj --pragma=export,undefextern
`,
  'main.asm:2 user.asm:2',
);

edits(
  'one of two projects with includes of one name',
  `
;;; file a/main.asm
 include defs.inc
 fcb LI‸VES
;;; file a/inc/defs.inc
LIVES equ 3
;;; file b/main.asm
 include defs.inc
 fcb LIVES
;;; file b/inc/defs.inc
LIVES equ 5
;;; file lwasm.jobs
-C a -Iinc main.asm
-C b -Iinc main.asm
`,
  'a/inc/defs.inc:1 a/main.asm:2',
);

test.serial('a rename is not refused for the time that `dts` gives', async (t) => {
  await editor.load('bu‸ilt dts\n dtb\n');
  await editor.diagnostics();
  const second = () => Math.floor(Date.now() / 1000);
  for (const start = second(); second() === start;) await new Promise((resolve) => setTimeout(resolve, 50));
  t.deepEqual(await renamedTo('stamp'), ['main.asm:1:0-5']);
});

refuses(
  'a name that another machine of the build defines too',
  `
 include machine.inc
 lda P‸IA
;;; file coco/machine.inc
PIA equ $FF00
;;; file dragon/machine.inc
PIA equ $FF00
;;; file lwasm.jobs
-Icoco main.asm
`,
  'PORT',
  /defined in dragon\/machine\.inc/,
);

refuses(
  'a name that a skipped call may use as text',
  'say macro\n fcc "\\1"\n endm\nco‸unt rmb 1\n ifdef DEBUG\n say count\n endc\n',
  'total',
  /as text in main\.asm/,
);

refuses(
  'a name that a skipped call may paste together',
  'get macro\n jsr get_\\1\n endm\nget‸_score rts\n ifdef DEBUG\n get score\n endc\n',
  'fetch',
  /pasted together in main\.asm/,
);

refuses(
  'a name that a build sets',
  ' ifndef LEVEL\nLE‸VEL equ 1\n endc\n;;; file Makefile\nFLAGS = -DLEVEL=2\n',
  'STAGE',
  /-D in Makefile/,
);

refuses(
  'an export that C uses',
  ' section code\n export _draw\n_dr‸aw rts\n;;; file game.c\nvoid draw();\n',
  '_paint',
  /game\.c/,
);
refuses(
  'an export that a build starts at',
  `${EXPORTING};;; file build.sh\nlwlink --entry=start a.o\n`,
  'go',
  /build\.sh/,
);
refuses('a setting of an OS-9 module', ' section __os9\nedi‸tion equ 1\n', 'version', /the linker knows/);

refuses(
  'a new name that another object exports',
  `${EXPORTING};;; file lib.asm\n section code\n export draw\ndraw rts\n${OBJECTS}`,
  'draw',
  /already exported by lib\.asm/,
);

refuses(
  'a new name that a skipped branch defines',
  'o‸ne nop\n ifdef X\ntwo nop\n endc\n',
  'two',
  /already in use in main\.asm/,
);
refuses('the same for a local', 'o‸ne@ nop\n ifdef X\ntwo@ nop\n endc\n', 'two@', /already in use/);
refuses(
  'a new name that a skipped include defines',
  `o‸ne nop\n ifdef X\n include x.inc\n endc\n;;; file x.inc\ntwo nop\n${JOBS}`,
  'two',
  /already in use in x\.inc/,
);
refuses('a new name that a condition tests', 'o‸ne nop\n ifdef X\n ifdef two\n endc\n endc\n', 'two', /already in use/);

const POINT = 'point struct\n ifdef WIDE\nrow rmb 2\nlayer rmb 1\n else\nrow rmb 1\n endc\nside rmb 1\n endstruct\n';
refuses('a field that a skipped branch defines too', `${POINT} fcb point.r‸ow\n`, 'line', /defined in main\.asm/);
refuses('a new name that is a skipped field', `${POINT} fcb point.s‸ide\n`, 'layer', /already be a field/);

test.serial('a rename refuses a register', async (t) => {
  await editor.load('o‸ne nop\n');
  for (const name of ['a', 'X', 'dp', 'pcr', 'w']) await t.throwsAsync(renamedTo(name), {message: /is a register/});
});

test.serial('a rename never edits outside the workspace, not even through a link', async (t) => {
  await editor.load(' include ../defs.inc\n fcb LI‸VES\n;;; file ../defs.inc\nLIVES equ 3\n');
  await editor.type('../defs.inc');
  await t.throwsAsync(renamedTo('TRIES'), {message: /outside the workspace: .*defs\.inc/});
  fs.symlinkSync('../defs.inc', `${editor.root}/defs.inc`);
  await editor.type('main.asm', ' include defs.inc\n fcb LIVES\n');
  await t.throwsAsync(renamedTo('TRIES'), {message: /outside the workspace/});
});

test.serial('references say when they are incomplete', async (t) => {
  const references = async () => spots(await editor.at('references', {context: {includeDeclaration: false}}));
  await editor.load(WITH_DEFINITIONS);
  t.deepEqual(await references(), ['main.asm:2:5-10']);
  t.deepEqual(editor.notifications('window/showMessage'), []);

  await editor.load(` ifdef X\n include x.inc\n endc\n${WITH_DEFINITIONS};;; file x.inc\n fcb LIVES\n`);
  t.deepEqual(await references(), ['main.asm:5:5-10', 'x.inc:1:5-10']);
  t.regex((await editor.notified('window/showMessage')).message, /may be incomplete: no job has read x\.inc/);
});
