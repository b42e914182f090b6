 section code
 import far
down function n,if(n,down(n-1),0)
 ldx #down(far)
;;; flags: --obj
;;; status: 1
;;; stderr: main.asm\(4\) : ERROR : this value is not known until link time
