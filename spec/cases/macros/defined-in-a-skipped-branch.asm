        ifne 0
put     macro
        fcb 1
        endm
        else
put     macr
        fcb 2
        endm
        endc
        put 1
;;; bytes out.bin
02
