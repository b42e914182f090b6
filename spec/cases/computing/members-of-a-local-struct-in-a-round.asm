 pragma modern
pair struct
 rept 2,i
f%[i] rmb 1
 endr
 ends
 nop
p@ pair
 rept 1
 fcb p@.f1,q@.f1
q@ pair
 fcb q@.f1,sizeof{p@}
 endr
;;; bytes out.bin
12 00 00 02 06 00 00 06 02
