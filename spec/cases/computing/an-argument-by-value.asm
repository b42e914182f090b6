 pragma modern
down macro n
 ifne \n
 fcc "\n"
 down %[\n-1]
 endc
 endm
 down %[5*2]
;;; bytes out.bin
31 30 39 38 37 36 35 34 33 32 31
