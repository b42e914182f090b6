 org $1000
 jmp *+3
 lda *label
 lda *+2,pcr
 jmp (*+3)
 jmp *
label rts
;;; bytes out.bin
0e 03 96 0d a6 8c ff 7e 10 0a 7e 10 0a 39
