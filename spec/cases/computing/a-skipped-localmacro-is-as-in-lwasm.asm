 ifne 0
x localmacro
 endc
 fcb 1
;;; bytes out.bin
01
