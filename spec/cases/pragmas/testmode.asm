 pragma testmode
 lda #1 ;.8601
 fdb $1234 ;.1234
;;; bytes out.bin
86 01 12 34
