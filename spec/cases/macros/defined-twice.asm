m       macro
        endm
m       macro
        endm
;;; status: 1
;;; stderr: ^main\.asm\(3\) : ERROR : macro `m` is already defined
;;; stderr: ^main\.asm\(4\) : ERROR : this `endm` ends a macro that could not be defined
;;; messages: 2
