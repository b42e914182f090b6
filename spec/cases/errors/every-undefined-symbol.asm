 lda one
 nop
 ldb two
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `one` is not defined
;;; stderr: ^main\.asm\(3\) : ERROR : `two` is not defined
;;; messages: 2
