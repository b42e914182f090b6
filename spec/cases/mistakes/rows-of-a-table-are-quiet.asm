rows macro
 \1 1,10,100
 \1 2,20,200
 endm
second macro
 fcb \2
 endm
 rows second
;;; bytes out.bin
0a 14
