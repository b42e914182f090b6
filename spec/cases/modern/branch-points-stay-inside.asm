 pragma modern
pause macro
! decb
 bne <
 endm
! nop
 pause
 bne <
;;; bytes out.bin
12 5a 26 fd 26 fa
