n set 1
n set 2
B equ 3
b equ 4
x equ nowhere
;;; flags: -r -DD=9 -lout.lst -s -mout.map --symbol-dump=out.sym
;;; bytes out.bin
;;; text out.lst
     0001             (         main.asm):00001         n set 1
     0002             (         main.asm):00002         n set 2
     0003             (         main.asm):00003         B equ 3
     0004             (         main.asm):00004         b equ 4
     ????             (         main.asm):00005         x equ nowhere

Symbol Table:
[ G] B                                0003
[ G] b                                0004
[SG] D                                0009
[SG] n                                0002
[SG] n                                0001
[ G] x                                <<incomplete>>
;;; text out.map
Symbol: B (out.bin) = 0003
Symbol: b (out.bin) = 0004
Symbol: D (out.bin) = 0009
Symbol: n (out.bin) = 0002
Symbol: n (out.bin) = 0001
;;; text out.sym
B EQU $0003
b EQU $0004
D SET $0009
n SET $0002
n SET $0001
x EQU 0 ; <<incomplete>>
