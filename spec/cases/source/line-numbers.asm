00100 start lda #1
00110  bra start
00130 * comment
;;; bytes out.bin
86 01 20 fc
