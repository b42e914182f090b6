one proc
l@ decb

 bne l@
 endproc
two proc

l@ deca

 bne l@
 jmp one
 endproc
;;; bytes out.bin
5a 26 fd 4a 26 fd 0e 00
