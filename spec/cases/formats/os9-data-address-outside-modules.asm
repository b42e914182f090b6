 org 4
a rmb 2
b equ .
 mod size,name,1,2
 org b
c rmb late
d equ .
name fcb a,b,c,d
 emod
size equ *
 fcb .,*
late equ 3
;;; flags: --format=os9
;;; bytes out.bin
87 cd 00 10 00 09 01 02 af 04 06 06 09 56 41 37 09 10
