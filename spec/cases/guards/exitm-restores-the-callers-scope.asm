 pragma asm09
m macro
 exitm
 endm
a@ nop
 m
 fdb a@
;;; bytes out.bin
12 00 00
