 pragma testmode
 lad #1 ;.E:32
 nop ;.12
 lda #1;.8601
;;; bytes out.bin
12 86 01
