 nop
 rmb 2000
;;; flags: -r --max-output=1K
;;; status: 1
;;; stderr: ^main\.asm\(\d\) : ERROR : .*--max-output
