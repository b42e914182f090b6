 fdb a
a equ b+1
b equ c*2
c equ last-first
first nop
 nop
last
;;; bytes out.bin
00 05 12 12
