;;; run: lwasm-s --obj -o a.o a.asm && lwasm-s --obj -o b.o b.asm && lwar-s -c libb.a b.o && lwlink-s -r -o out.bin a.o -L. -lb && rm *.o *.a
;;; file a.asm
 section code
 import draw
 jsr draw
;;; file b.asm
 section code
 export draw
draw rts
;;; bytes out.bin
39 bd 00 00
