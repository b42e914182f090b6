;;; run: lwasm-s --obj -o a.o a.asm && lwasm-s --obj -o b.o b.asm && lwlink-s -b -o out.bin a.o b.o && rm *.o
;;; stderr: Warning:.*twice
;;; file a.asm
 section code
 export twice
twice nop
;;; file b.asm
 section code
 export twice
twice rts
;;; bytes out.bin
00 00 02 20 00 12 39 ff 00 00 20 00
