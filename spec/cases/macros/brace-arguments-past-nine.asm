pick    macro
        fcb {1},{10},{12},{2}5
        endm
        pick 1,2,3,4,5,6,7,8,9,10,11,12
;;; bytes out.bin
01 0a 0c 19
