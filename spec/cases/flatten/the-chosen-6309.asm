a mul
b assert cycles(a,b)==10
;;; run: lwasm-s -3 --flatten main.asm | lwasm-s -r -o out.bin
;;; bytes out.bin
3d
