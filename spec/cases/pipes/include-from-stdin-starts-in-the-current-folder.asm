 include a.inc
;;; file a.inc
 nop
;;; run: lwasm-s -r < main.asm
;;; bytes stdout
12
