fork macro
 fork
 fork
 endm
 fork
;;; flags: --raw --max-depth=1000
;;; status: 1
;;; stderr: fork
;;; stderr: ^main\.asm\(2\) : ERROR : macros nest deeper than the limit of 1,000 \(--max-depth\): fork -> fork
;;; messages: 1
