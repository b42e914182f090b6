g macro
 g \1\1
 endm
 g x
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : the line is longer than the limit
