 zmb 70000
;;; flags: -b
;;; status: 1
;;; stderr: ERROR
;;; stderr: ^main\.asm\(1\) : ERROR : the block that starts here has 70,000 bytes, but a DECB block holds at most 65,535
;;; messages: 1
