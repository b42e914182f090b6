 nop {{000102}} comment
 fcc "{{1a}}"
;;; bytes out.bin
12 1a
