 pragma autobranchlength
top lbra top
 beq next
next rts
;;; bytes out.bin
16 ff fd 10 27 00 00 39
