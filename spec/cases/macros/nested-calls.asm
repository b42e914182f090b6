one     macro
        fcb \1
        endm
two     macro
        one \1
        one \1+1
        endm
four    macro
        two \1
        two \1+2
        endm
        four 10
;;; bytes out.bin
0a 0b 0c 0d
