 pragma modern
spin macro out
! decb
 bne <
 bra \out
 endm
!
 spin <
 spin >
 nop
! rts
;;; bytes out.bin
5a 26 fd 20 fb 5a 26 fd 20 01 12 39
