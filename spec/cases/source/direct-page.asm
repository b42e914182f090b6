early equ $20
 lda early
 lda late
 lda <late
 lda >early
 setdp $12
 lda $1234
 lda early
 jmp [early]
late equ $21
;;; bytes out.bin
96 20 b6 00 21 96 21 b6 00 20 96 34 b6 00 20 6e 9f 00 20
