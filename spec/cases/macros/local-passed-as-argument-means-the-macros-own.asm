jump    macro
        bra \1
        nop
spot@   rts
        endm
spot@   nop
        jump spot@
;;; bytes out.bin
12 20 01 12 39
