 pragma modern
mark macro name
\name nop
 endm
 rts
 mark here@
 bra here@
;;; bytes out.bin
39 12 20 fd
