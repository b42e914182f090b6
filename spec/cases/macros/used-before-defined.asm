        m
m       macro
        endm
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `m` is not an instruction, directive or macro
;;; messages: 1
