 pragma noforwardrefmax
twice function n,if(n,twice(n-1)+2,0)
 ifeq twice(2)-4
 lda twice(three),x
 rept twice(1)
 nop
 endr
 endc
 zmb if(three,1,200)
three equ 3
;;; bytes out.bin
a6 06 12 12 00
