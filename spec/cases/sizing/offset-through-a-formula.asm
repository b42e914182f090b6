 pragma noforwardrefmax
a lda (b-a)*40/2,x
 lda (b&$ffff),pcr
b rts
;;; bytes out.bin
a6 88 78 a6 8c 00 39
