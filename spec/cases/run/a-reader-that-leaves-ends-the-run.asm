 org $1000
start lda #'y
 jsr [$A002]
 bra start
;;; run: lwasm-s main.asm | lwrun-s | head -c 3; echo
;;; text stdout
yyy
