 pragma modern
scan macro n
top@ rept \n
 beq done@
 bmi top@
 endr
done@ endm
 scan 2
 scan 1
;;; bytes out.bin
27 06 2b fc 27 02 2b f8 27 02 2b fc
