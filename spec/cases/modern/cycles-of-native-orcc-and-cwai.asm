 pragma 6309
a orcc #0
b cwai #0
c assert cycles(a,b)==3
 assert cycles(b,c)==22
;;; bytes out.bin
1a 00 3c 00
