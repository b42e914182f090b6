 assert last<=2,"fits"
 nop
last
;;; bytes out.bin
12
