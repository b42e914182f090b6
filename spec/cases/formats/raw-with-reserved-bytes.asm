 rmb 2
 nop
 rmb 2
 org $100
 nop
 rmb 3
;;; bytes out.bin
00 00 12 00 00 12 00 00 00
