pair    macro
        fcb 1,2
        endm
        org $200
at      pair
        fdb at
;;; bytes out.bin
01 02 02 00
