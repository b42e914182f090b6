FIRST equ $4000
 pragma 6809
 org $5000
 mul
last
 org $4000
 nop
 print cycles(FIRST,last)," ",cycles($5000,$5001)
;;; run: lwasm-s -o /dev/null main.asm
;;; stderr: ^13 11$
