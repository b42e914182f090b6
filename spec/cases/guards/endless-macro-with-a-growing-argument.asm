grow macro
 grow \1+1
 endm
 grow 0
;;; flags: --raw --max-expansion=1M
;;; status: 1
;;; stderr: grow
;;; stderr: ^main\.asm\(2\) : ERROR : one source line expands past the limit of 1,048,576 bytes \(--max-expansion\): grow -> gr
;;; messages: 1
