 pragma noforwardrefmax
top lda out,pcr
 leax top,pcr
 leay out,pcr
 leau top,pcr
out rts
;;; bytes out.bin
a6 8d 00 0a 30 8c f9 31 8d 00 03 33 8c f2 39
