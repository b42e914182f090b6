 pragma modern
jump macro to
x@ fdb \to,x@
 endm
twice macro to
x@ jump \to+1
 jump x@
 endm
 org $100
x@ nop
 twice x@
;;; bytes out.bin
12 01 01 01 01 01 01 01 05
