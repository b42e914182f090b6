 org $e00
start ldx #text
 rts
 org $1000
text fcn "PIPE"
;;; run: lwasm-s -r -o /dev/stdout main.asm | cat
;;; bytes stdout
8e 10 00 39 50 49 50 45 00
