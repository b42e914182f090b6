 pragma asm09
first macro
 rept 9,i
 ifeq i-2
 exitm
 endc
 fcb i
 endr
 fcb 99
 endm
 first
 fcb 7
;;; bytes out.bin
00 01 07
