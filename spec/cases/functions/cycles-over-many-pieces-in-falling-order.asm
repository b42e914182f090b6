 pragma 6809
 rept 2000,i
 org 4000-2*i
 nop
 endr
 org 3000
other mul
 print cycles(0,3000)," ",cycles(other,other+1)
;;; run: lwasm-s -o /dev/null main.asm
;;; stderr: ^2998 11$
