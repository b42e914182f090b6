 pragma modern
wait macro then
lp@ decb
 bne lp@
 bra \then
 endm
lp@ nop
 wait lp@
 wait on@
 nop
on@ rts
;;; bytes out.bin
12 5a 26 fd 20 fa 5a 26 fd 20 01 12 39
