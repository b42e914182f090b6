 fcb "HI",0
;;; stderr: main.asm\(1\) : WARNING
;;; bytes out.bin
49 00
