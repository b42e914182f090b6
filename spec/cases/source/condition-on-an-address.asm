 org $100
start lda later
 leax 300,x
 ifeq *-start-7
 fcb 1
 endc
 ifne *&1
 fcb 2
 endc
later rts
;;; bytes out.bin
b6 01 08 30 89 01 2c 01 39
