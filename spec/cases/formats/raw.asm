 org $2000
vars rmb 3
 org $3ff5
start ldx #text
loop lda ,x+
 beq done
 jsr [$a002]
 bra loop
done rts
text fcn "FORMATS, ONE SOURCE, EVERY WAY"
 rmb 2
 fcb 1
 org $3f00
 fdb start,vars
 fill 255,90
 rmb 4
 end start
;;; flags: --format=raw
;;; bytes out.bin
8e 40 03 a6 80 27 06 ad 9f a0 02 20 f6 39 46 4f 52 4d 41 54 53 2c 20 4f 4e 45 20 53 4f 55 52 43
45 2c 20 45 56 45 52 59 20 57 41 59 00 00 00 01 3f f5 20 00 ff ff ff ff ff ff ff ff ff ff ff ff
ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff
ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff
ff ff ff ff ff ff ff ff ff ff ff ff ff ff 00 00 00 00
