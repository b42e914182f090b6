 pragma modern
maker macro name,to
\name macro
l@ rept 2
 fdb \to
 endr
 irp t,l@,\to
 fdb \t
 endr
 endm
 endm
p proc
 nop
l@ maker m,l@
 nop
 m
 endproc
;;; bytes out.bin
12 12 00 01 00 01 00 02 00 01
