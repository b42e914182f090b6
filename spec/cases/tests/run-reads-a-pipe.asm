 org $1000
start jsr [$A000]
 beq start
 inca
 jmp [$A002]
;;; run: echo A | lwasm-s --run main.asm
;;; text stdout
B{{noeol}}
