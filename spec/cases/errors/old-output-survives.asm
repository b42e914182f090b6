 lad #1
;;; run: echo old > out.bin; lwasm-s -r -o out.bin main.asm
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `lad` is not an instruction, directive or macro
;;; messages: 1
;;; text out.bin
old
