size    equ 7
size    macro
        fcb size
        endm
        size
;;; bytes out.bin
07
