 mod size,name,$11,$81,start,0
name fcs /rom/
start rts
 emod
size equ *
;;; flags: --format=rawrel
;;; bytes out.bin
87 cd 00 14 00 0d 11 81 3c 00 10 00 00 72 6f ed 39 d9 12 60
