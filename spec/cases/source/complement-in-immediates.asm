 lda #^$80
 andb #~1
 ldd #^$80
 andcc #^$50
;;; bytes out.bin
86 7f c4 fe cc ff 7f 1c af
