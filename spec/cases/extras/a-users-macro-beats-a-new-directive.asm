assert macro
 fcb \1
 endm
rept macro
 fcb 2
 endm
 assert 0
 rept 5
;;; bytes out.bin
00 02
