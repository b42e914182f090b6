 pragma modern
bump macro name
\name set \name+1
 endm
i@ var 9
n@ var 0
 rept 3,i@
 rept 2
 bump n@
 endr
 rept 1
n@ var 50
 irp e,1
 bump n@
 endr
 fcb n@
 endr
 endr
 fcb i@,n@
;;; bytes out.bin
33 33 33 02 06
