 pragma modern
 org $100
 rept 3,i
 fdb x@
 if i==1
x@ nop
 endc
 fdb x@
 endr
x@ rts
;;; bytes out.bin
01 0d 01 0d 01 06 12 01 06 01 0d 01 0d 39
