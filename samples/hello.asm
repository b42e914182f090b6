* Clears the screen of a Color Computer and prints a greeting.
*   cat samples/hello.asm | lwasm-s | lwrun-s
*   lwasm-s samples/hello.asm > hello.bin
* Then, on the CoCo: LOADM "HELLO":EXEC

SCREEN  equ     $0400           the 32 by 16 text screen
CURSOR  equ     $88             where BASIC prints next
CHROUT  equ     $A002           ROM vector: print the character in A
BLANK   equ     $60

        org     $0E00
start   ldx     #SCREEN
        stx     CURSOR
        lda     #BLANK
wipe@   sta     ,x+
        cmpx    #SCREEN+32*16
        blo     wipe@

        leax    message,pcr
next@   lda     ,x+
        beq     done@
        jsr     [CHROUT]
        bra     next@
done@   rts

message fcc     "HELLO FROM LWASM-S"
        fcb     13,0

        end     start
