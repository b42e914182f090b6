 if 0
 fcb 1
 elseif 1
 fcb 2
 else
 fcb 3
 endc
;;; stderr: main.asm\(3\) : WARNING
;;; bytes out.bin
03
