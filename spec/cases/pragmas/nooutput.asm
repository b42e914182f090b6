 org $100
 fcb 1
 pragma nooutput
 fcb 2,3
 pragma output
 fdb *
;;; flags: -b
;;; bytes out.bin
00 00 01 01 00 01 00 00 02 01 03 01 03 ff 00 00 00 00
