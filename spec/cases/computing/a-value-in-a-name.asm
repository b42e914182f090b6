 pragma modern
 org $100
 rept 3,i
row%[i*2] fcb i
 endr
 fdb row0,row2,row4
;;; bytes out.bin
00 01 02 01 00 01 01 01 02
