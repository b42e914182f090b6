 endc
 fcb 1
 else
 fcb 2
 endc
 fcb 3
;;; bytes out.bin
01 03
