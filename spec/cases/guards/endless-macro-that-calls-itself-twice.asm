fork macro
 fork
 fork
 endm
 fork
;;; status: 1
;;; stderr: fork
;;; stderr: ^main\.asm\(2\) : ERROR : macros nest deeper than the limit of 100,000 \(--max-depth\): fork -> fork
;;; messages: 1
