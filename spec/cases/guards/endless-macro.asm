again macro
 again
 endm
 again
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : .*again
;;; stderr: main\.asm\D4\b
;;; stderr: ^main\.asm\(2\) : ERROR : macros nest deeper than the limit of 100,000 \(--max-depth\): again -> again
;;; messages: 1
