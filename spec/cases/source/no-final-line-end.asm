 fcb 1
 fcb 2{{noeol}}
;;; bytes out.bin
01 02
