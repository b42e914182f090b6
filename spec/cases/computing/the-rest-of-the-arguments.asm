 pragma modern
backwards macro first,...
 ifgt \#-1
 backwards \...
 endc
 lda \first
 endm
 backwards #1,{4,u},[2,x]
;;; bytes out.bin
a6 98 02 a6 44 86 01
