;;; run: for f in a b c; do lwasm-s --obj -pexport -o $f.o $f.asm; done; lwar-s -c libb.a b.o && lwlink-s -r -o out.bin a.o c.o -L. -lb && rm *.o *.a
;;; stderr: Warning:.*`put` is exported twice
;;; file a.asm
 section code
 import draw,put
 jsr draw
 jsr put
;;; file b.asm
 section code
draw nop
put rts
;;; file c.asm
 section code
put rts
;;; bytes out.bin
12 39 bd 00 00 bd 00 01 39
