 pragma modern
load macro where
 lda \where
 endm
each macro
 irp item,\*
 load {\item}
 endr
 endm
pass macro
 each \*
 endm
 pass {1,x},{,y+}
;;; bytes out.bin
a6 01 a6 a0
