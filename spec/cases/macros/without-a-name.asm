        macro
        endm
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the macro has no name
;;; stderr: ^main\.asm\(2\) : ERROR : this `endm` ends a macro that could not be defined
;;; messages: 2
