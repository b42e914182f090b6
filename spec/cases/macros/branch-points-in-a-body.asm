skip    macro
        beq >
        nop
!       bne <
        endm
        skip
        skip
;;; bytes out.bin
27 01 12 26 fb 27 01 12 26 f9
