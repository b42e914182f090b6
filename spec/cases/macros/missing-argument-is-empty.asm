tail    macro
        fcb 1\2{7}
        fcc "<\3>"
        endm
        tail 5
;;; bytes out.bin
01 3c 3e
