 ldw #1
 lda e,x
;;; flags: -r -9
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `ldw` is a 6309 instruction, and this is 6809 code
;;; stderr: ^main\.asm\(2\) : ERROR : `e` is not defined
;;; messages: 2
