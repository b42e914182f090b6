 pragma noforwardrefmax
 org $2000
top lda off,x
 pragma forwardrefmax
 lda top,pcr
 jmp top
 lda off,x
off equ 3
;;; bytes out.bin
a6 03 a6 8c fb 7e 20 00 a6 89 00 03
