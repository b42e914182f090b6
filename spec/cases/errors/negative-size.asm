 rmb -1
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the size cannot be negative, but it is -1 bytes
;;; messages: 1
