clrd macro
 clra
 clrb
 endm
 clrd
;;; flags: -9 -r
;;; bytes out.bin
4f 5f
