        nop
        endm
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : `endm` has no `macro` before it
;;; messages: 1
