Info    macro
        fcb \*
        fcb \#,\L1,\l2,{L3},\L0,\L7
        fcc "\0{0}"
        endm
        info 1,22,$33
;;; bytes out.bin
01 16 33 03 01 02 03 04 00 49 6e 66 6f 49 6e 66 6f
