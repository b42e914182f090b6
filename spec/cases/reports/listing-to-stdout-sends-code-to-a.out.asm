 nop
;;; run: lwasm-s -r --list main.asm
;;; text stdout
0000 12               (         main.asm):00001          nop
;;; bytes a.out
12
