 rept 8,i
 fcb sin(i,8,100),cos(i,8,100)
 endr
;;; bytes out.bin
00 64 47 47 64 00 47 b9 00 9c b9 b9 9c 00 b9 47
