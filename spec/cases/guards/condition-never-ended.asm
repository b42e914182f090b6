 nop
 ifne 0
 rts
;;; stderr: ^main\.asm\(2\) : WARNING : .*endc
;;; stderr: ^main\.asm\(2\) : WARNING : this conditional has no `endc` \[unclosed-conditional\]
;;; messages: 1
;;; bytes out.bin
12
