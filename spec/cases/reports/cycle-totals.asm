 opt c
 lda ,x+
 opt cd,ct
 ldd [300,y]
 pshs a,b,x
 lbne *
 opt cc
 rti
 opt 6309
 tfm x+,y+
 leax 27,x
;;; flags: -r -9 --list=out.lst
;;; bytes out.bin
a6 80 ec b9 01 2c 34 16 10 26 ff fc 3b 11 38 12 30 88 1b
;;; text out.lst
                      (         main.asm):00001          opt c
0000 A680             (         main.asm):00002 [6]      lda ,x+
                      (         main.asm):00003          opt cd,ct
0002 ECB9012C         (         main.asm):00004 [5+7]   18       ldd [300,y]
0006 3416             (         main.asm):00005 [5+4]   27       pshs a,b,x
0008 1026FFFC         (         main.asm):00006 [5+?]   32       lbne *
                      (         main.asm):00007                  opt cc
000C 3B               (         main.asm):00008 [6+?]   6        rti
                      (         main.asm):00009                  opt 6309
000D 113812           (         main.asm):00010 (6+?)   12       tfm x+,y+
0010 30881B           (         main.asm):00011 (4+1)   17       leax 27,x
