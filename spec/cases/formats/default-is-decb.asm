 org $e00
 rts
;;; flags: -3
;;; bytes out.bin
00 00 01 0e 00 39 ff 00 00 00 00
