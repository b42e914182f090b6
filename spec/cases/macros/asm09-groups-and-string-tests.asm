        pragma asm09
load    macro
        ifc \2,wide
        ldd \1
        endc
        ifnc \2,wide
        lda \1
        endc
        endm
        load (4,x),wide
        load (,y+)
;;; bytes out.bin
ec 04 a6 a0
