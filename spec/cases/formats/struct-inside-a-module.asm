pair struct
x rmb 2
 ends
 mod size,0,0,0
 rmb 1
v pair
 fcb v.x,.
 emod
size equ *
;;; run: lwasm-s --format=os9 main.asm | head -c 11
;;; bytes stdout
87 cd 00 0e 00 00 00 00 bb 01 03
