n equ 2
 ifeq n-2
 fcb 1
 else
 fcb 2
 endc
 ifne 0
 ifne undefined
 not an instruction
 else
 fcb 3
 endc
 else
 fcb 4
 endif
 ifgt n
 fcb 5
 endc
 ifge -n
 fcb 6
 endc
 iflt -n
 fcb 7
 endc
 ifle 0
 fcb 8
 endc
 if n>1
 fcb 9
 endc
;;; bytes out.bin
01 04 05 07 08 09
