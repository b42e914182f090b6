nop     macro
        fcb 1
        endm
        nop
;;; bytes out.bin
12
