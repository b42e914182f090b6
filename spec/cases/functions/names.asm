hi function x,7
_three function 3
Twice function x,x*2
twice equ 5
m macro
f@ function x,x+\1
 fcb f@(1)
 endm
 fcb hi(1),_three(),TWICE(twice)
 m 1
 m 2
;;; bytes out.bin
07 03 0a 02 03
