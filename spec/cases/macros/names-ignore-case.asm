Beep    MACRO
        nop
        ENDM
        beep
        BEEP
;;; bytes out.bin
12 12
