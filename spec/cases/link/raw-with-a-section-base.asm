 section code
here jmp here
 section data
 fdb *
;;; run: lwasm-s --obj -o a.o main.asm && lwlink-s --raw --section-base=code=1000 -o out.bin a.o && rm a.o
;;; bytes out.bin
7e 10 00 10 03
