alias equ v+1
v set 1
 fcb alias
v set 5
 fcb alias
;;; bytes out.bin
02 06
