a@ include part.inc
 bra a@
;;; file part.inc
 nop
{{1a}}
{{1a0000}}{{noeol}}
;;; saved: crlf
;;; bytes out.bin
12 20 fd
