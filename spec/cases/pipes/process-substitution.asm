 nop
;;; run: lwasm-s -r <(cat main.asm)
;;; bytes stdout
12
