 pragma modern
load macro to,from
\to lda \from
 if \from>4
 fcb %[\from]
 endc
 endm
v@ equ 5
 rept 2
 irp e,1,2
 lda v@
 load here@,v@
 bra here@
 endr
 endr
;;; bytes out.bin
96 05 96 05 05 20 fb 96 05 96 05 05 20 fb 96 05 96 05 05 20 fb 96 05 96 05 05 20 fb
