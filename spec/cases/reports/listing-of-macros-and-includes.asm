 include a_rather_long_directory/definitions.inc
quiet macro noexpand
 nop
 rts
 endm
loud macro
l@ lda #\1
 ifne \1
 bra l@
 endc
 endm
 quiet
 loud 1
 loud 0
;;; file a_rather_long_directory/definitions.inc
port equ $ff20
;;; flags: -r -lout.lst -s
;;; bytes out.bin
12 39 86 01 20 fc 86 00
;;; text out.lst
                      (         main.asm):00001          include a_rather_long_directory/definitions.inc
     FF20             (y/definitions.inc):00001         port equ $ff20
0000                  (         main.asm):00002         quiet macro noexpand
                      (         main.asm):00003          nop
                      (         main.asm):00004          rts
                      (         main.asm):00005          endm
0000                  (         main.asm):00006         loud macro
0000                  (         main.asm):00007         l@ lda #\1
                      (         main.asm):00008          ifne \1
                      (         main.asm):00009          bra l@
                      (         main.asm):00010          endc
                      (         main.asm):00011          endm
0000 1239             (         main.asm):00012          quiet
                      (         main.asm):00013          loud 1
0002 8601             (             loud):00001         l@ lda #1
                      (             loud):00002          ifne 1
0004 20FC             (             loud):00003          bra l@
                      (             loud):00004          endc
                      (         main.asm):00014          loud 0
0006 8600             (             loud):00001         l@ lda #0
                      (             loud):00002          ifne 0
                      (             loud):00003          bra l@
                      (             loud):00004          endc

Symbol Table:
[ L] l@                               0002
[ L] l@                               0006
[ G] port                             FF20
