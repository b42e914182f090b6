 section code
 import one
 jsr one
;;; run: lwasm-s --obj -o main.o main.asm && lwasm-s --obj -o one.o one.asm && lwasm-s --obj -o two.o two.asm && lwasm-s --obj -o three.o three.asm && lwar-s -c libx.a three.o two.o one.o && lwlink-s -b -L. -lx -o out.bin -m out.map main.o && rm *.o *.a
;;; file one.asm
 section code
 export one
 import three
one jmp three
;;; file two.asm
 section code
 export two
two swi
;;; file three.asm
 section code
 export three
three rts
;;; bytes out.bin
00 00 07 20 00 39 7e 20 00 bd 20 01 ff 00 00 20 00
;;; text out.map
Section: code (three.o) load at 2000, length 0001
Section: code (one.o) load at 2001, length 0003
Section: code (main.o) load at 2004, length 0003
Symbol: \02code (main.o) = 2004
Symbol: \02code (one.o) = 2001
Symbol: \02code (three.o) = 2000
Symbol: l_code (<synthetic>) = 0007
Symbol: one (one.o) = 2001
Symbol: s_code (<synthetic>) = 2000
Symbol: three (three.o) = 2000
