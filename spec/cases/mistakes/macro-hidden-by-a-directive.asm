page macro
 lda #\1
 endm
 page 3
 rts
;;; stderr: WARNING
;;; stderr: shadow
;;; bytes out.bin
39
