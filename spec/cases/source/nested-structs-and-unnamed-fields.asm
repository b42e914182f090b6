in struct
 rmb 2
x rmb 1
 ends
out struct
pad rmb 1
i in
 ends
 org $20
v out
 fcb v.i.____0,v.i.x,sizeof{v.i},out.i.x
 lda v.i.x
;;; bytes out.bin
00 00 00 00 21 23 03 03 96 23
