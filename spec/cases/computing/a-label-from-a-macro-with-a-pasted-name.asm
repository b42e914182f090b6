 pragma modern
mark0 macro name
\name nop
 endm
l@ rept 1,i
 bra l@
 mark%[i] l@
 endr
;;; bytes out.bin
20 00 12
