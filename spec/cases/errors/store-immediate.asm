 sta #1
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `sta` cannot take an immediate operand
;;; messages: 1
