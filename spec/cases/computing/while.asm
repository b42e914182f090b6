n set 27
steps set 0
 while n<>1
 ifne n&1
n set 3*n+1
 else
n set n/2
 endc
steps set steps+1
 endw
 fcb steps
;;; bytes out.bin
6f
