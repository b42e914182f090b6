grow macro
 grow \1+1
 endm
 grow 0
;;; status: 1
;;; stderr: grow
;;; stderr: ^main\.asm\(2\) : ERROR : one source line expands past the limit of 67,108,864 bytes \(--max-expansion\): grow -> gr
;;; messages: 1
