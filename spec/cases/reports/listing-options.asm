top	nop
l@	nop
;;; flags: -r --list=out.lst --list-nofiles --symbols-nolocals --tabs=4
;;; bytes out.bin
12 12
;;; text out.lst
0000 12               00001         top nop
0001 12               00002         l@  nop

Symbol Table:
[ G] top                              0000
