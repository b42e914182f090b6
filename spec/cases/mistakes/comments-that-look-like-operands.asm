 tst <$20        -w specified?
 cmpa #',        is it a comma?
 fcb %10000000   ,R+ ($80)
 std ,x++        +1 byte, saves 3 cycles
 lda #3          *3 (two for the value, one for the sign)
 subb #6         -6
 ldx #2          * 2 players at most
;;; bytes out.bin
0d 20 81 2c 80 ed 81 86 03 c0 06 8e 00 02
