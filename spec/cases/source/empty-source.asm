;;; flags: -b
;;; bytes out.bin
ff 00 00 00 00
