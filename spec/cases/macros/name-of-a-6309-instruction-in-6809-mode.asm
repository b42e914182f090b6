clrd    macro
        clra
        clrb
        endm
        clrd
;;; flags: -r -9
;;; bytes out.bin
4f 5f
