 section code
 export go
go fcb 2
;;; file before.asm
 section code
 fcb 1
;;; file after.asm
 section code
 fcb 3
;;; run: lwasm-s --obj -oa.o before.asm && lwasm-s --obj -ob.o main.asm && lwasm-s --obj -oc.o after.asm && lwlink-s --gc-sections -s all.link -o out.bin a.o b.o c.o && rm a.o b.o c.o
;;; file all.link
define basesympat s_%s
section * load +10
entry s_code
;;; bytes out.bin
00 00 03 00 10 01 02 03 ff 00 00 00 10
