 pragma noforwardrefmax
p nop
 lda q-p,x
q nop
;;; bytes out.bin
12 a6 03 12
