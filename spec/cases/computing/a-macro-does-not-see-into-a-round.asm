 pragma modern
m macro
 bra x@
 endm
x@ rept 1
 m
 endr
 pragma nomodern
x@ set 1
 rept 1
 bra x@
 endr
;;; status: 1
;;; stderr: main.asm\(3\) : ERROR : `x@` is not defined
;;; stderr: main.asm\(11\) : ERROR : `x@` is not defined[^]*only under `pragma modern`
