 org $101
 fcb 2
 org $100
 fcb 1
;;; flags: --abs
;;; bytes out.bin
01 02
