 zmb 2000000000
;;; status: 1
;;; stderr: --max-output
;;; stderr: ^main\.asm\(1\) : ERROR : the output would be larger than the limit of 1,073,741,824 bytes \(--max-output\)
;;; messages: 1
