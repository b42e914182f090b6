inner   macro
        fdb here@
        endm
outer   macro
here@   nop
        inner
        endm
        outer
;;; status: 1
;;; stderr: here@
;;; stderr: ^main\.asm\(2\) : ERROR : `here@` is not defined
;;; messages: 1
