! lda ,x+
 rept 2
 beq <
! lsra
 endr
;;; bytes out.bin
a6 80 27 fc 44 27 fd 44
