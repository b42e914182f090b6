 mod size,name,1,2
name fcb 0,0
back equ *
 org name
 fcb 7
 org back
 emod
size equ *
;;; flags: --format=rawrel
;;; bytes out.bin
87 cd 00 0e 00 09 01 02 b1 07 00 b8 3a 2a
