 nop
;;; run: lwasm-s -r -l -o out.bin main.asm
;;; text stdout
0000 12               (         main.asm):00001          nop
;;; bytes out.bin
12
