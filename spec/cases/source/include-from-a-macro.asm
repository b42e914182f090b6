pull macro
 include \1.inc
 endm
 pull x
 pull x
;;; file x.inc
 fcb 5
;;; bytes out.bin
05 05
