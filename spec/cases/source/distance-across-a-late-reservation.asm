 rmb gap
a nop
 nop
b ifeq *-a-2
 fcb 1
 endc
 lda b
gap equ 3
;;; bytes out.bin
00 00 00 12 12 01 96 05
