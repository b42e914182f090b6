func macro
\1 proc
 endm
done macro
 rts
 endproc
 endm
 func one
l@ nop

 bra l@
 done
 func two
l@ bra l@
 done
;;; bytes out.bin
12 20 fd 39 20 fe 39
