;;; run: lwasm-s --obj -o a.o a.asm && lwlink-s -b -s s.link -o out.bin a.o && rm a.o
;;; stderr: Warning:.*(first.*second|second.*first)
;;; file a.asm
 section first
 zmb 32
 section second
 fcb 1
;;; file s.link
section first load 1000
section second load 1010
;;; bytes out.bin
00 00 20 10 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 10 10 01 ff 00 00 00 00
