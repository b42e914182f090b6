 rept 2,row
 rept 3,col
 fcb row*16+col
 endr
 endr
;;; bytes out.bin
00 01 02 10 11 12
