 mod size,name,$11,$81,start,256
name fcs /t/
table fcb 1,2
start ldx #table
 lda ,x
 os9 $06
 emod
size equ *
;;; flags: --format=os9 --warn=flow
;;; stderr: main.asm\(4\) : WARNING[^]*pcr
;;; messages: 1
;;; bytes out.bin
87 cd 00 1b 00 0d 11 81 33 00 10 01 00 f4 01 02 8e 00 0e a6 84 10 3f 06 5a 96 d6
