a@ nop
 bra a@

a@ bra a@
;;; saved: lfcr
;;; bytes out.bin
12 20 fd 20 fe
