 rept 3
l@ bra l@
 endr
 rept 0
 not assembled
 endr
;;; bytes out.bin
20 fe 20 fe 20 fe
