 rept 2000000000
 endr
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : .*--max-expansion
