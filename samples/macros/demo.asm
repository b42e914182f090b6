* A menu for the Color Computer, written with the macros in this folder.
*   lwasm-s -o menu.bin --list samples/macros/demo.asm

        include enums.inc
        include jumps.inc
        include screen.inc
        include structured.inc

POLCAT  equ     $A000
        enum    STOPPED,RUNNING

        org     $0E00
start   ldx     #title
        ldu     #cell(4,7)
        _while  {cmpx #title.end},lo
        lda     ,x+
        sta     ,u+
        _endwhile

        lda     #RUNNING
        sta     state
        _repeat
        jsr     [POLCAT]
        suba    #'1'
        cmpa    #menu.count
        _if     lo
        tfr     a,b
        dispatch menu
        _endif
        lda     state
        cmpa    #STOPPED
        _until  eq
        rts

        jumps   menu,invert,quit

invert  ldx     #cell(0,0)
        _repeat
        lda     ,x
        eora    #$40
        sta     ,x+
        cmpx    #cell(0,16)
        _until  hs
        rts

quit    clr     state
        rts

title   screentext "1 INVERT, 2 QUIT"
title.end
state   fcb     0

        end     start
