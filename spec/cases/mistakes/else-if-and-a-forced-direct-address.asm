A equ 0
 if A
 else if A==1
 lda <$1234
 endc
 if A
 else if possible
 endc
;;; flags: -r --warn=direct-page
;;; stderr: ^main.asm\(3\) : WARNING .*\[elseif\]
;;; stderr: ^main.asm\(4\) : WARNING .*\[direct-page\]
;;; messages: 2
;;; bytes out.bin
96 34
