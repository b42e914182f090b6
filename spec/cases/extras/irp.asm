 irp reg,a,b
 clr\reg
 endr
;;; bytes out.bin
4f 5f
