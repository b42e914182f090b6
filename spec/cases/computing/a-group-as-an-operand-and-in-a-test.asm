 pragma modern
load macro ...
 lda \*
 endm
push macro what
 ifstr peq,1,\what,#
 fcb 1
 else
 fcb 2
 endc
 endm
 load {4,u}
 push {4,u}
 push #4
;;; bytes out.bin
a6 44 02 01
