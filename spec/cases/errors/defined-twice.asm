a nop
a nop
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : `a` is already defined
;;; messages: 1
