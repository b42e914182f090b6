 include sub\part.inc
;;; file sub/part.inc
 nop
;;; bytes out.bin
12
