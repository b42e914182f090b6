 org $e00
start ldx #text
 rts
 org $1000
text fcn "PIPE"
;;; run: lwasm-s -r main.asm
;;; bytes stdout
8e 10 00 39 50 49 50 45 00
