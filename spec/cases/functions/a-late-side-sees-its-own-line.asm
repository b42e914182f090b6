f function c,if(c,v+*+defined(w)*16,0)
v set 1
 fcb f(later)
v set 5
w equ 0
 fcb f(later),f(1)
v set 9
later equ 1
;;; bytes out.bin
01 16 16
