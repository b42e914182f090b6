outer   macro
        inner \1
        endm
inner   macro
        fcb \1
        endm
        outer 3
;;; bytes out.bin
03
