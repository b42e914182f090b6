 fcb n
;;; file defs.asm
n equ 4
;;; run: lwasm-s -r -o out.bin defs.asm main.asm
;;; bytes out.bin
04
