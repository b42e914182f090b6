 org $c000
 fcb 1
 org $c010
tail fdb tail
;;; flags: -r --warn=all
;;; stderr: main.asm\([34]\) : WARNING
;;; stderr: --abs|rawrel
;;; bytes out.bin
01 c0 10
