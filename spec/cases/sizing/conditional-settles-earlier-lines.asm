 pragma noforwardrefmax
start lda zp
zp equ $10
 ifeq *-start-2
 fcb 1
 endc
;;; bytes out.bin
96 10 01
