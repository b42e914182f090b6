;;; run: lwasm-s --obj -o a.o a.asm && lwlink-s -b -s s.link -o out.bin a.o && rm a.o
;;; stderr: Warning:.*forgotten
;;; file a.asm
 section code
 nop
 section forgotten
 fcb 1
;;; file s.link
section code load 1000
;;; bytes out.bin
00 00 01 10 00 12 ff 00 00 00 00
