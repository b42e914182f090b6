 org $1000
start lda #'A
 jsr [$A002]
 expect cpu.a=='B
 rts
 test "is not assembled"
 nonsense
 endtest
;;; run: lwasm-s --run --raw -o out.bin main.asm
;;; status: 1
;;; stderr: ^main.asm\(4\) : ERROR : expectation failed
;;; text stdout
A{{noeol}}
;;; bytes out.bin
86 41 ad 9f a0 02 39
