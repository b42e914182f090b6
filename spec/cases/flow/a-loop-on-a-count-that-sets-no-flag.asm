 ldu #10
loop clr ,x+
 leau -1,u
 bne loop
 rts
;;; flags: --raw --warn=flow
;;; stderr: ^main.asm\(4\) : WARNING : `bne` does not test the `leau`[^]*`clr` at main.asm:2
;;; messages: 1
;;; bytes out.bin
ce 00 0a 6f 80 33 5f 26 fa 39
