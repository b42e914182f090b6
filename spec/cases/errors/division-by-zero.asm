 fdb 1/0
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : division by zero
;;; messages: 1
