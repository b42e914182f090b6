 pragma namedargs
copy macro from,to,count=2
 fcb \from,\to,\count
 ??copy x,y
 endm
nop macro
 fcb 0
 endm
 copy 1,to=4
 nop
;;; stderr: ^main\.asm\(10\) : WARNING .*\[hidden-macro\]
;;; messages: 1
;;; bytes out.bin
01 04 02 11 38 12 12
