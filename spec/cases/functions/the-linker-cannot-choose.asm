 section code
 import far
 ldx #if(far,1,2)
;;; flags: --obj
;;; status: 1
;;; stderr: main.asm\(3\) : ERROR : this value is not known until link time
