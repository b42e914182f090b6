* title
go lda #1
 fcc "é"
 bra go
{{1a1a1a}}{{noeol}}
;;; saved: crlf
;;; bytes out.bin
86 01 c3 a9 20 fa
