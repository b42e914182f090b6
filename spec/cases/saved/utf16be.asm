* title
go lda #1
 fcc "é"
 bra go
;;; saved: utf16be
;;; bytes out.bin
86 01 c3 a9 20 fa
