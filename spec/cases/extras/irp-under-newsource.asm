 pragma newsource
 irp v, 1, 2, 3 ; three
 fcb \v
 endr
;;; bytes out.bin
01 02 03
