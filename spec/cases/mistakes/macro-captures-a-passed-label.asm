wait macro
lp@ decb
 bne lp@
 bra \1
 endm
lp@ nop
 wait lp@
;;; stderr: WARNING.*lp@
;;; bytes out.bin
12 5a 26 fd 20 fb
