 bra >
 nop
 ifne 0
! nop
 endc
 nop
! rts
;;; bytes out.bin
20 01 12 12 39
