 pragma modern,asm09
m macro
 bra out@
 exitm
 nop
out@ endm
 m
;;; bytes out.bin
20 00
