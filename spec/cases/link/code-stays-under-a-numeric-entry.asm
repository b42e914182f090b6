 section code
 export go
go fcb 2
;;; file before.asm
 section code
 fcb 1
;;; file after.asm
 section code
 fcb 3
;;; run: lwasm-s --obj -oa.o before.asm && lwasm-s --obj -ob.o main.asm && lwasm-s --obj -oc.o after.asm && lwlink-s --gc-sections -e 2001 -o out.bin a.o b.o c.o && rm a.o b.o c.o
;;; bytes out.bin
00 00 02 20 00 01 02 ff 00 00 20 01
