 fdb n
n set 0
 rept 3
n set n+1
 endr
;;; bytes out.bin
00 03
