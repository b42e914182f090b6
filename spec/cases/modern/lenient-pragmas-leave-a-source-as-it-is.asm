 *pragma modern
 opt modern
m macro
 fcb \#
 endm
 m "a,b"
;;; stderr: ^main.asm\(1\) : WARNING .*\[ignored-pragma\]
;;; messages: 1
;;; bytes out.bin
02
