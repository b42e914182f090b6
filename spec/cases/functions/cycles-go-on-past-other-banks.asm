 pragma 6809
 org $4000
a nop
 org $8000
 mul
 org $8000
 mul
 org $4001
 nop
 phase $9000
p mul
q
 dephase
 phase $9000
r
 fcb 0
 abx
s
 dephase
 nop
b print cycles(a,b)," ",cycles(p,q)," ",cycles(r,s)
;;; run: lwasm-s -o /dev/null main.asm
;;; stderr: ^6 11 3$
