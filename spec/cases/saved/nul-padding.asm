* title
go lda #1
 fcc "é"
 bra go
{{00000000}}{{noeol}}
;;; bytes out.bin
86 01 c3 a9 20 fa
