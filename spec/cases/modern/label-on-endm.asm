 pragma modern
skip macro
 beq out@
 nop
out@ endm
 skip
 skip
 rts
;;; bytes out.bin
27 01 12 27 01 12 39
