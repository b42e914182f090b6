 pragma modern,cescapes
line macro n
 fcc /hi\n/
 fcc "\{n}\r" \n
 fcb \n
 endm
 line 5
 irp t,6
 fcb strlen("a\t")
 endr
;;; messages: 2
;;; stderr: main.asm\(3\) : WARNING : `\\n` is the parameter `n` here[^]*write `\\\{n\}`
;;; stderr: main.asm\(9\) : WARNING : `\\t`
;;; bytes out.bin
68 69 35 35 0d 05 02
