 nop
;;; run: lwasm-s -r -o main.asm main.asm
;;; status: 1
;;; stderr: main\.asm
;;; stderr: ^lwasm-s : ERROR : `main\.asm` is an input of this run, and will not be overwritten
;;; messages: 1
