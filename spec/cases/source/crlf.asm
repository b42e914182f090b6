a@ nop
 bra a@

a@ bra a@
;;; saved: crlf
;;; bytes out.bin
12 20 fd 20 fe
