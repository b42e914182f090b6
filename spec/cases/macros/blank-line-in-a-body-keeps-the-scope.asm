twice   macro
a@      nop

        bra a@
        endm
        twice
;;; bytes out.bin
12 20 fd
