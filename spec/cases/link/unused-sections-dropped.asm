;;; run: lwasm-s --obj -o a.o a.asm && lwlink-s -b --gc-sections -e go -o out.bin a.o && rm a.o
;;; file a.asm
 section code
 export go
go jsr used
 section code.unused
unused jsr used
 section code.used
used rts
;;; bytes out.bin
00 00 04 20 00 bd 20 03 39 ff 00 00 20 00
