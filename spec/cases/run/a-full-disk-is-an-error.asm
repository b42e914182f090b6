 org $1000
start jsr [$A002]
 bra start
;;; run: lwasm-s main.asm | lwrun-s > /dev/full
;;; needs: test -w /dev/full
;;; status: 1
;;; stderr: cannot write standard output: no space
