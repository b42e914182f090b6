// The project that is opened. Its routine has a mistake, which the second test finds.

export const FILES = {
  Makefile: 'game.bin: game.asm\n\tlwasm -9 -Iinc -o game.bin game.asm\n',
  'inc/COCO.INC': 'SCREEN  equ     $0400           the text screen\nWIDTH   equ     32\n',
  'game.asm': `* Puts a star on the screen.
        include "COCO.INC"
        org     $0E00

start   ldd     #$0503          row 5, column 3
        bsr     locate
        ifdef   BLANK
        clr     ,x              rub it out
        else
        lda     #'*
        sta     ,x
        endc
        rts

locate  pshs    b
        ldb     #WIDTH
        mul
        ldx     #SCREEN
        leax    d,x
        puls    a,pc            the column is lost

        test    "the first cell"
        ldd     #0
        jsr     locate
        expect  cpu.x==SCREEN
        endtest

        test    "the last cell"
        ldd     #$0F1F
        jsr     locate
        expect  cpu.x==SCREEN+511
        endtest
        end     start
`,
  'draft.asm': ' ldaa #1 one\ntop rts\n',
};
