 fcb n
;;; file defs.asm
n equ 4
;;; run: lwasm-s -r defs.asm - < main.asm
;;; bytes stdout
04
