 pragma modern
f@ set 4
 rept 6,i@
f@ set f@+1
 rept 1,i@
 endr
t@ set f@
 fcb t@
 endr
 fcb f@
;;; messages: 1
;;; stderr: main.asm\(4\) : WARNING.*`f@`.*\[hidden-set\]
;;; bytes out.bin
05 05 05 05 05 05 04
