 lda #256
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : an 8-bit value must be from -128 to 255, not 256
;;; messages: 1
