 pragma modern,asm09
v0 equ 2
v1 equ 1
v2 equ 0
row@ var 0
top while v%[row@]
left@ var v%[row@]
 while 1
 ifeq left@
 exitm
 endc
 bra next@
left@ set left@-1
 endw
row@ set row@+1
next@ endw
 while 0
 bad
 endw
 fdb top
;;; bytes out.bin
20 02 20 00 20 00 00 00
