 nop
 end
;;; run: (cat main.asm; seq 300000) | lwasm-s -r
;;; bytes stdout
12
