00100  nop
00110
;;; bytes out.bin
12
