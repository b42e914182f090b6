 rept 5
 lda #1
 lda #2
 sta ,x
 endr
 rts
;;; run: lwasm-s --warn=flow --max-errors=2 --no-output main.asm
;;; stderr: found 3 more; --max-errors
;;; messages: 2
