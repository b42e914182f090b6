 pragma modern
say macro text
 fcb strlen(\text)
 fcc \text
 endm
 say "HI, YOU; ALL"    a comment, as ever
;;; bytes out.bin
0c 48 49 2c 20 59 4f 55 3b 20 41 4c 4c
