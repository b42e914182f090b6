 fcb later&2==2,(1|2)&4
later equ 2
;;; stderr: ^main\.asm\(1\) : WARNING : this expression is 1, .* but was 0
;;; messages: 1
;;; bytes out.bin
01 00
