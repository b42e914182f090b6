        pragma asm09
part    macro
        fcb 1
        ifne \1
        exitm
        endc
        fcb 2
        endm
        part 1
        part 0
;;; bytes out.bin
01 01 02
