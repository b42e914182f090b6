m macro
f@ function x,x+k@
k@ equ \1
 fcb f@(1),F@(k@)
 endm
 m 1
 m 2
;;; run: lwasm-s --flatten main.asm | lwasm-s -r -o out.bin
;;; bytes out.bin
02 02 03 04
