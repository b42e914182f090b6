nop     macro
        fcb 1
        endm
        nop
;;; stderr: ^main\.asm\(4\) : WARNING .*\[hidden-macro\]
;;; messages: 1
;;; bytes out.bin
12
