 pragma modern
p@ proc
 bra p@
p@ nop
 endproc
;;; status: 1
;;; stderr: main.asm\(4\) : ERROR : `p@` is the name of this `proc`
