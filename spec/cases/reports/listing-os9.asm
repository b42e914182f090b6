 mod size,name,$11,$81,start,top
v rmb 2
top equ .
name fcs /m/
start os9 6
 emod
size equ *
;;; flags: --format=os9 --list=out.lst -s
;;; bytes out.bin
87 cd 00 14 00 0d 11 81 3c 00 0e 00 02 ed 10 3f 06 00 1a 8d
;;; text out.lst
0000 87CD0014000D1181 (         main.asm):00001          mod size,name,$11,$81,start,top
     3C000E0002
0000.                 (         main.asm):00002         v rmb 2
     0002             (         main.asm):00003         top equ .
000D ED               (         main.asm):00004         name fcs /m/
000E 103F06           (         main.asm):00005         start os9 6
0011 001A8D           (         main.asm):00006          emod
     0014             (         main.asm):00007         size equ *

Symbol Table:
[ G] name                             000D
[ G] size                             0014
[ G] start                            000E
[ G] top                              0002
[ G] v                                0000
