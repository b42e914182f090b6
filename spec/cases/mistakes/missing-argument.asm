poke macro
 lda #\2
 sta \1
 endm
 poke $400
;;; status: 1
;;; stderr: argument 2|second argument
