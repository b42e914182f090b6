a equ b
b equ c&1
c equ a
;;; status: 1
;;; stderr: ^main\.asm\(\d\) : ERROR : .*a -> b -> c -> a
;;; messages: 1
