line lda ,x+
 sta $ff20
 leay -1,y
 bne line
done rts
 assert cycles(line,done)==19
 print "loop ",cycles(line,done)
;;; flags: -9 -r
;;; stderr: ^loop 19$
;;; bytes out.bin
a6 80 b7 ff 20 31 3f 26 f7 39
