row macro
 fcb \*
 endm
 row 1, 2, 3
;;; stderr: main.asm\(4\) : WARNING
;;; bytes out.bin
01
