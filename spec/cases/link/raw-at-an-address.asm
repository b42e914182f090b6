;;; run: lwasm-s --obj -o a.o a.asm && lwlink-s --raw -s s.link -o out.bin a.o && rm a.o
;;; file a.asm
 section code
here jmp here
;;; file s.link
section code load C000
;;; bytes out.bin
7e c0 00
