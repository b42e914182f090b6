* Uses each macro of library.inc.
*   lwasm-s -o demo.bin --list samples/macros/demo.asm

        include library.inc

SCREEN  equ     $0400

        org     $0E00
start   copymem from=title+1,to=SCREEN,count=6
        ldd     #3
        shiftd  5
        tfr     d,x
wait    again   x,wait
        rts

title   counted MACROS

squares rept    8,n
        fcb     n*n
        endr

        end     start
