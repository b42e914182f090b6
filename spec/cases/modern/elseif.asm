 pragma modern
 rept 4,n
 if n==0
 fcb 10
 elseif n==1
 fcb 11
 elseif n<3
 fcb 12
 else
 fcb 13
 endc
 endr
 if 1
 elseif never_defined
 fcb 99
 endc
;;; bytes out.bin
0a 0b 0c 0d
