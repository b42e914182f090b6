here lda 5,pc
 pragma pcaspcr
 lda here,pc
;;; bytes out.bin
a6 8c 05 a6 8c fa
