pair struct
a rmb 1
b rmb 2
 endstruct
 org $10
v pair
;;; flags: -r --list=out.lst -s
;;; bytes out.bin
00 00 00
;;; text out.lst
                      (         main.asm):00001         pair struct
0000s                 (         main.asm):00002         a rmb 1
0001s                 (         main.asm):00003         b rmb 2
0003s                 (         main.asm):00004          endstruct
                      (         main.asm):00005          org $10
0010                  (         main.asm):00006         v pair

Symbol Table:
[ G] pair.a                           0000
[ G] pair.b                           0001
[ G] sizeof{pair}                     0003
[ G] sizeof{v}                        0003
[ G] v                                0010
[ G] v.a                              0010
[ G] v.b                              0011
