;;; run: for f in a b; do lwasm-s --obj -pexport -o $f.o $f.asm; done; lwar-s -c libb.a b.o && lwlink-s --warn-error -r -o out.bin a.o -L. -lb && rm *.o *.a
;;; file a.asm
 section code
 import draw
loop jsr draw
;;; file b.asm
 section code
draw nop
loop rts
;;; bytes out.bin
12 39 bd 00 00
