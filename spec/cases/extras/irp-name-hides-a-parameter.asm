 pragma namedargs,newsource
m macro v, w=7 ; two
 irp v, \v, \w
 fcb \v
 endr
 fcb \v
 endm
 m 1, 2
 m 3
;;; bytes out.bin
01 02 01 03 07 03
