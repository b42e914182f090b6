 pragma noforwardrefmax
 org $fd
 lda next
next rts
;;; bytes out.bin
b6 01 00 39
