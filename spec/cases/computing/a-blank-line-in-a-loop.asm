 pragma modern
top@ rept 1
 bra top@

 bra end@
 endr
end@ rts
;;; bytes out.bin
20 fe 20 00 39
