 nop
;;; run: lwasm-s -r --no-output main.asm
