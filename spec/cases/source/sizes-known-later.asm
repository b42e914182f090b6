 org base
 rmb gap
a zmb gap*2
b fill $aa,gap
 align step,$12
c fdb a,b,c
 lda b
base equ $30
gap equ 3
step equ 8
;;; bytes out.bin
00 00 00 00 00 00 00 00 00 aa aa aa 12 12 12 12 00 33 00 39 00 40 b6 00 39
