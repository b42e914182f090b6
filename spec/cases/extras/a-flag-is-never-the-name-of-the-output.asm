 nop
;;; run: lwasm-s main.asm -o -DX
;;; status: 1
;;; stderr: -o needs a value
