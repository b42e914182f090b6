a@ nop
 ifne 0

 endc
a@ bra a@
;;; bytes out.bin
12 20 fe
