 pragma modern
p@ proc
 jsr p@

 rept 1
 bra p@
 endr
 endproc
q@ proc
 bra q@
 nop
q@ bra q@
 endproc
;;; bytes out.bin
9d 00 20 fc 20 01 12 20 fe
