a set 1
a equ 2
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : `a` is already defined
;;; messages: 1
