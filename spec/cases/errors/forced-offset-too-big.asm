 lda <200,x
 lda <<16,x
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : an 8-bit offset must be from -128 to 127, not 200
;;; stderr: ^main\.asm\(2\) : ERROR : a 5-bit offset must be from -16 to 15, not 16
;;; messages: 2
