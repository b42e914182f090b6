 pragma dollarnotlocal
F$Exit equ 6

 fcb F$Exit
;;; bytes out.bin
06
