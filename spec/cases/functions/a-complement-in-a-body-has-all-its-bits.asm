not function x,~x
 lda #not(1)/2
 ldd #not(1)
;;; bytes out.bin
86 ff cc ff fe
