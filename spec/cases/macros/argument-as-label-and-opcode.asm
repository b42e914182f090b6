named   macro
\1      \2 \3
        endm
        org $100
        named first,fdb,second
        named second,fdb,first
;;; bytes out.bin
01 02 01 00
