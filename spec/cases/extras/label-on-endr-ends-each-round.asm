 rept 2
 beq out@
 nop
out@ endr
;;; bytes out.bin
27 01 12 27 01 12
