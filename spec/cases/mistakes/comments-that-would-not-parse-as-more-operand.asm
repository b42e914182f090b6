here rol 1,y *2
 addd ,s *10
 fcb 1,2 * 3E + 02
 bra here **
 lda #1 ,x
 rmb 0 ,2
;;; bytes out.bin
69 21 e3 e4 01 02 20 f8 86 01
