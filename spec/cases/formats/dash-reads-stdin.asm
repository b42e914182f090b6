 nop
;;; run: lwasm-s -r -o out.bin - < main.asm
;;; bytes out.bin
12
