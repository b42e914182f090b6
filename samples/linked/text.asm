* The routines that main.asm imports.
*   lwasm-s --obj -o text.o samples/linked/text.asm

CHROUT  equ     $A002           ROM vector: print the character in A

        export  puts,length

        section code
* Prints the string at X, and leaves the number of its characters in `length`.
puts    proc
        clr     length

next@   lda     ,x+
        beq     done@
        jsr     [CHROUT]
        inc     length
        bra     next@

done@   rts
        endproc

        section bss
length  rmb     1
