 fqb $80000000/-1
;;; bytes out.bin
80 00 00 00
