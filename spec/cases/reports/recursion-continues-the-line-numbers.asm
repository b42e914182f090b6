down macro
 ifne \1
 down \1-1
 endc
 endm
 down 1
 includestr " nop"
;;; flags: -r -lout.lst
;;; bytes out.bin
12
;;; text out.lst
0000                  (         main.asm):00001         down macro
                      (         main.asm):00002          ifne \1
                      (         main.asm):00003          down \1-1
                      (         main.asm):00004          endc
                      (         main.asm):00005          endm
                      (         main.asm):00006          down 1
                      (             down):00001          ifne 1
                      (             down):00002          down 1-1
                      (             down):00003          ifne 1-1
                      (             down):00004          down 1-1-1
                      (             down):00005          endc
                      (             down):00003          endc
                      (         main.asm):00007          includestr " nop"
0000 12               (       INCLUDESTR):00001          nop
