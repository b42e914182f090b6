        pragma shadow
lda     macro
        ??lda \1
        nop
        endm
        lda #1
;;; bytes out.bin
86 01 12
