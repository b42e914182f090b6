 section code
 export go
go fcb 2
;;; file before.asm
 section code
 fcb 1
;;; file after.asm
 section code
 fcb 3
;;; run: lwasm-s --obj -oa.o before.asm && lwasm-s --obj -ob.o main.asm && lwasm-s --obj -oc.o after.asm && lwlink-s --gc-sections --print-gc-sections -r -e go -o out.bin a.o b.o c.o && rm a.o b.o c.o
;;; stderr: ^dropped section `code` of a.o: 1 byte\ndropped section `code` of c.o: 1 byte$
;;; bytes out.bin
02
