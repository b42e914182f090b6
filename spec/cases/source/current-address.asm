 org $400
 fdb *,*+2,**2,*-*,.
 bra *
 ldx #*/256
 lda *18
;;; bytes out.bin
04 00 04 02 08 00 00 00 04 00 20 fe 8e 00 04 96 12
