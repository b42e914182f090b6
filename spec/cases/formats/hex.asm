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
;;; flags: --format=hex
;;; text out.bin
{{0d}}
3FF5:8E,40,03,A6,80,27,06,AD,9F,A0,02{{0d}}
4000:20,F6,39,46,4F,52,4D,41,54,53,2C,20,4F,4E,45,20{{0d}}
4010:53,4F,55,52,43,45,2C,20,45,56,45,52,59,20,57,41{{0d}}
4020:59,00{{0d}}
4024:01{{0d}}
3F00:3F,F5,20,00,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF{{0d}}
3F10:FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF{{0d}}
3F20:FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF{{0d}}
3F30:FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF{{0d}}
3F40:FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF{{0d}}
3F50:FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF,FF{{noeol}}
