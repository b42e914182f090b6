 pragma 6809
 print cycles(a,b)," ",cycles(c,d)
 org $4000
a
 nop
 nop
b print cycles($4000,*)
 org $4000
c mul
 mul
d print cycles(a,b)," ",cycles(c,d)," ",cycles(a+1,b)
;;; stderr: ^4 22\n4\n4 22 2$
;;; bytes out.bin
12 12 3d 3d
