 pragma qrts
 lbne ?rts
 beq ?rts
;;; bytes out.bin
27 01 39 27 fd
