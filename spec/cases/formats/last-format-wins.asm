 nop
;;; flags: --decb --format=RAW
;;; bytes out.bin
12
