 pragma modern
two macro a,b
 fcb \a,\b
 endm
 two ',,'"
 two '(,';
;;; bytes out.bin
2c 22 28 3b
