 pragma modern
 org $20
 irp e,up,down
\{e}_x fcb 1
 endr
 fcb down_x
;;; bytes out.bin
01 01 21
