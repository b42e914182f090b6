count   macro
        ifne \1
        fcb \1
        count (\1)-1
        endc
        endm
        count 40
;;; bytes out.bin
28 27 26 25 24 23 22 21 20 1f 1e 1d 1c 1b 1a 19 18 17 16 15 14 13 12 11 10 0f 0e 0d 0c 0b 0a 09
08 07 06 05 04 03 02 01
