 org 0
 mul
 org 0
 print cycles(a,b)," ",cycles(c,d)
a nop
 fcb $3d
 pragma 6809
 nop
 pshs #$ff
b
 phase $8000
c lda [$1234,x]
 cwai #0
d
 dephase
;;; stderr: ^20 31$
;;; flags: -3 --raw
;;; bytes out.bin
3d 12 3d 12 34 ff a6 99 12 34 3c 00
