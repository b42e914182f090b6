 fcb 1|2&4
;;; stderr: ^main\.asm\(1\) : WARNING : .*4\.24
;;; stderr: ^main\.asm\(1\) : WARNING : this expression is 1, as in lwasm 4\.25, but was 0 in lwasm 4\.24 \[precedence\]
;;; messages: 1
;;; bytes out.bin
01
