jump    macro
        bra \1
        nop
spot@   rts
        endm
spot@   nop
        jump spot@
;;; stderr: ^main\.asm\(7\) : WARNING .*\[captured-label\]
;;; messages: 1
;;; bytes out.bin
12 20 01 12 39
