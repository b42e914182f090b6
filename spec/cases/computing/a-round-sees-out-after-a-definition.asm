 pragma modern
n@ var 5
 irp name,one,two
\name macro
 fcb 1
 endm
n@ set n@+1
 fcb n@
 endr
 one
;;; bytes out.bin
06 07 01
