* A small library of macros. Including it twice does no harm.

        ifndef  LIBRARY_INC
LIBRARY_INC equ 1

        *pragmapush namedargs
        pragma  namedargs

* Copies `count` bytes, from 1 to 256. Changes A, B, X and Y.
copymem macro   from,to,count=1
        assert  \count>=1&&\count<=256,"copymem moves 1 to 256 bytes"
        ldx     #\from
        ldy     #\to
        ldb     #(\count)&255
byte@   lda     ,x+
        sta     ,y+
        decb
        bne     byte@
        endm

* Shifts D left by a constant number of places.
shiftd  macro   places
        rept    \places
        aslb
        rola
        endr
        endm

        *pragmapop namedargs

* A string with its length in front. Write a space as `\ `.
counted macro
        fcb     \L1
        fcc     "\1"
        endm

* Ends a loop that counts down in a register: `again x,target` or `again b,target`.
again   macro
        ifstr   ieq,\1,b
        decb
        else
        lea\1   -1,\1
        endc
        bne     \2
        endm

        endc
