old macro
! nop
 endm
 pragma modern
m macro to
 old
 bra \to
 endm
! rts
 m <
! rts
 irp to,<
! nop
 bra \to
 endr
;;; bytes out.bin
39 12 20 fc 39 12 20 fc
