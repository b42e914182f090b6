a@ nop
 include part.inc
 fdb a@
;;; file part.inc
 fdb a@
;;; bytes out.bin
12 00 00 00 00
