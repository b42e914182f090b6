// A small project with two jobs, which many tests start from.
import {editor} from './shared.js';

export const DEFINITIONS = `        pragma  modern
* How many tries a player has.
LIVES   equ     3
* Stores a value.
poke    macro   where,value=0
        lda     #\\value
        sta     \\where
        endm
getter  macro   name
get_\\name ldb   \\name
        endm
point   struct
x       rmb     1
y       rmb     1
        endstruct
`;

export const GAME = `        include defs.inc
        org     $1000
start   proc
loop@   ldb     #LIVES
        poke    score,LIVES
        bne     loop@
        endproc
other   proc
loop@   lda     player.y
        bra     loop@
        endproc
        getter  score
        jsr     get_score
        ifdef   NEVER
        lda     #LIVES  LIVES is not assembled here
        endc
        fcb     LEVEL
score   rmb     1
player  point
`;

export const FILES = {
  'lwasm.jobs': '-C src -9 -I../inc -DLEVEL=2 -o game.bin --list=game.lst game.asm\n-Iinc -o title.bin src/title.asm\n',
  'inc/defs.inc': DEFINITIONS,
  'src/game.asm': GAME,
  'src/title.asm': ' include defs.inc\n fcb LIVES\n',
};

export const [MAIN, INCLUDE] = ['src/game.asm', 'inc/defs.inc'];
export async function openGame() {
  await editor.load(FILES);
  await editor.type(MAIN);
}
