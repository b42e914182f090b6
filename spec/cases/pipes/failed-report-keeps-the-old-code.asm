 nop
;;; run: echo old > out.bin; lwasm-s -r -o out.bin --list=/dev/full main.asm
;;; status: 1
;;; stderr: no space
;;; text out.bin
old
