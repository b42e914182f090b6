each macro
 irp n,\*
l@ fcb \n+i,l@&0
 endr
 endm
 rept 2,i
 each 10,20
 endr
;;; bytes out.bin
0a 00 14 00 0b 00 15 00
