 ldb #5
1 decb
 bne 1b
;;; stderr: main.asm\(2\) : WARNING.*line number
;;; bytes out.bin
c6 05 26 fd
