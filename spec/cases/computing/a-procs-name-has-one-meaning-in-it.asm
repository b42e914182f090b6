 pragma modern
mark macro name
\name nop
 endm
p@ proc
 bra p@
 mark p@
 endproc
;;; status: 1
;;; stderr: main.asm\(3\) : ERROR : `p@` is the name of this `proc`
