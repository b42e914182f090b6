 pragma modern
other@ nop
p@ proc
 bra other@
 endproc
;;; status: 1
;;; stderr: main.asm\(4\) : ERROR : `other@` is not defined
