 pragma 6809,nooutput
e nop
 nop
 pragma output
g mul
 pragma nooutput
 abx
 pragma output
 mul
h print cycles(g,h)," ",cycles(e,g)," ",cycles(e,h)
;;; stderr: ^25 4 29$
;;; bytes out.bin
00 00 3d 00 3d
