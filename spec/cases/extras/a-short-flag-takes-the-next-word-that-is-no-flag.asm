 include x.inc
;;; run: lwasm-s -o -I -DX -f out.bin inc raw main.asm && lwasm-s --obj -o -DX a.o o.asm && lwlink-s -o -r linked.bin a.o && rm a.o
;;; file inc/x.inc
 fcb X
;;; file o.asm
 section code
 fcb X+1
;;; bytes out.bin
01
;;; bytes linked.bin
02
