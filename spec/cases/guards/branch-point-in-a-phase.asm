 phase $8000
! nop
 bra <
;;; bytes out.bin
12 20 fd
