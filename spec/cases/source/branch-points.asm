! nop
 bra <
 bra >
! bra <
 lbra >
! rts
;;; bytes out.bin
12 20 fd 20 00 20 f9 16 00 00 39
