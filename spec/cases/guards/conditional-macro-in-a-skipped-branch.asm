 ifdef absent
m macro
 ifne \1
 fcb 1
 endc
 endm
 endc
 fcb 2
;;; bytes out.bin
02
