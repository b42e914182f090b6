 pragma modern,m80ext
op0 macro
 fcb $A0
 endm
n set 0
l%[n==0]: op%[n]
x%[ n + 2 ] = %[-n-1]*-2
 fdb l1,x2,1%[strlen("]]")]%[']-90]
 aim #%[1];%[2],x
 fcc /a/,%[3]
made%[7] macro v=%[n+4]
 fcb \v
 endm
n set 9
 made7
 if 0
 fcb %[undefined]
 elseif %[n]==9
 fcb 9
 elseif %[undefined]
 endc
;;; bytes out.bin
a0 00 00 00 02 00 7b 62 01 02 61 03 04 09
