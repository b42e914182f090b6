zero equ 0
 lda 0,x
 lda zero,x
 lda 00,x
 lda late,x
 lda <late,x
 lda <<late,x
 lda >1,x
 lda $ffff,x
 lda [0,x]
 lda [zero,x]
 lda zero,w
 pragma noindex0tonone
 lda zero,x
late equ 1
;;; bytes out.bin
a6 00 a6 84 a6 84 a6 89 00 01 a6 88 01 a6 01 a6 89 00 01 a6 89 ff ff a6 98 00 a6 94 a6 8f a6 00
