 pragma 6309
a mul
b assert cycles(a,b)==10
;;; bytes out.bin
3d
