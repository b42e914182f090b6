old macro
 lda \1
 fcb \#
 endm
 pragma modern
inner macro a,b=0
 lda \a
 fcb \b
 endm
outer macro op,...
 \op \...
 rept 1
 inner \...
 ldb \...
 endr
 endm
 outer inner,{4,u}
 outer old,{1,x}
 outer lda,{2,y}
;;; bytes out.bin
a6 44 00 a6 44 00 e6 44 a6 01 01 a6 01 00 e6 01 a6 22 a6 22 00 e6 22
