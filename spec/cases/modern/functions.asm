 org $1234
 lda #hi(later)
 ldb #lo(later)+1
 fcb min(4,2,9),max(later-*,3),abs(-7),strlen("a,b"),defined(nowhere)
 lda min(3,5),x
later rts
;;; bytes out.bin
86 12 c6 40 02 07 07 03 00 a6 03 39
