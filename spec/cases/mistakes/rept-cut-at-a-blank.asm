 rept 2 * 3
 nop
 endr
;;; status: 1
;;; stderr: main.asm\(1\) : ERROR
