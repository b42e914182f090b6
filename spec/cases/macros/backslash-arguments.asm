move    macro
        ld\1 \2
        st\1 \3
        endm
        move a,#1,$400
        move x,#$1234,$402
;;; bytes out.bin
86 01 b7 04 00 8e 12 34 bf 04 02
