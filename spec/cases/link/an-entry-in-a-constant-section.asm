 section code
 rts
 section _constant
 export K
K equ $1234
;;; run: lwasm-s --obj -oa.o main.asm && lwlink-s -e K -m - -o out.bin a.o && rm a.o
;;; bytes out.bin
00 00 01 20 00 39 ff 00 00 12 34
;;; text stdout
Section: code (a.o) load at 2000, length 0001
Section: _constant (a.o) load at 0000, length 0000
Symbol: \02code (a.o) = 2000
Symbol: K (a.o) = 1234
Symbol: l_code (<synthetic>) = 0001
Symbol: s_code (<synthetic>) = 2000
