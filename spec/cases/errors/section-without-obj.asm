 section code
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the raw format has no sections
;;; messages: 1
