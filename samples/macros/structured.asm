* Swaps the case of the text on a Color Computer's screen, with the macros of structured.inc.
*   lwasm-s -o swap.bin samples/macros/structured.asm

        include structured.inc

SCREEN  equ     $0400

        org     $0E00
start   ldx     #SCREEN
        _while  {cmpx #SCREEN+32*16},lo
        lda     ,x
        _if     pl
        bita    #$40
        _if     eq
        ora     #$40
        _else
        anda    #$BF
        _endif
        _endif
        sta     ,x+
        _endwhile
        rts

        end     start
