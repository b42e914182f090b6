 mod size,name,$11,$81,start,256
name fcs /t/
table fdb one-table
start leax table,pcr
 ldd ,x
 ldy #size-start
 jsr d,x
 os9 $06
one rts
 emod
size equ *
;;; flags: --format=os9 --warn=flow
;;; bytes out.bin
87 cd 00 22 00 0d 11 81 0a 00 10 01 00 f4 00 10 30 8c fb ec 84 10 8e 00 12 ad 8b 10 3f 06 39 e4
f5 6a
