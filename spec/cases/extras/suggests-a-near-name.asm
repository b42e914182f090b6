counter equ 1
 lda conuter
;;; status: 1
;;; stderr: counter
;;; stderr: ^main\.asm\(2\) : ERROR : `conuter` is not defined
;;; messages: 1
