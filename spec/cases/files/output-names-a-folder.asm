 nop
;;; run: lwasm-s -o new/ main.asm
;;; status: 1
;;; stderr: cannot write `new/`
