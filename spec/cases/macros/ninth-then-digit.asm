pick    macro
        fcb \9,\10
        endm
        pick 1,2,3,4,5,6,7,8,9,77
;;; stderr: never uses argument 10
;;; messages: 1
;;; bytes out.bin
09 0a
