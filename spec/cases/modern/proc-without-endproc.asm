 nop
open proc
 rts
;;; status: 1
;;; stderr: main.asm\(2\) : ERROR
