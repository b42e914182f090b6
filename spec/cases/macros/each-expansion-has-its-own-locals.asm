wait    macro
        ldb #\1
loop@   decb
        bne loop@
        bra out?
        nop
out?
        endm
loop@   wait 1
        wait 2
        bra loop@
;;; bytes out.bin
c6 01 5a 26 fd 20 01 12 c6 02 5a 26 fd 20 01 12 20 ee
