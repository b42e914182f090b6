 warning old entry point
 nop
;;; stderr: old entry point
;;; stderr: ^main\.asm\(1\) : WARNING : old entry point \[user-warning\]
;;; messages: 1
;;; bytes out.bin
12
