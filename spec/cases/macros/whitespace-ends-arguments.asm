show    macro
        fcc "\1/\2/\3"
        endm
        show a,b ,c is a comment
;;; bytes out.bin
61 2f 62 2f
