 rept 2
 nop
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : this repeat has no `endr`
