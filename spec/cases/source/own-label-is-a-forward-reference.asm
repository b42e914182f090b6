here lda here,pcr
 lda *,pcr
zp lda zp
;;; bytes out.bin
a6 8d ff fc a6 8c fd b6 00 07
