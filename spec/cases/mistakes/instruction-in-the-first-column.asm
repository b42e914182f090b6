 lda #1
rts
;;; stderr: main.asm\(2\) : WARNING
;;; bytes out.bin
86 01
