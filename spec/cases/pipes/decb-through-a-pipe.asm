 org $e00
start ldx #text
 rts
 org $1000
text fcn "PIPE"
 end start
;;; run: cat main.asm | lwasm-s --format=decb | cat
;;; bytes stdout
00 00 04 0e 00 8e 10 00 39 00 00 05 10 00 50 49 50 45 00 ff 00 00 0e 00
