load    macro
        lda \1
        fcc "\2"
        endm
        load 4\,x,two\ words
;;; bytes out.bin
a6 04 74 77 6f 20 77 6f 72 64 73
