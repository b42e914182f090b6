hi equ 5
min equ $1200
print macro
 fcb \1
 endm
 print hi
 fcb hi(min)
;;; bytes out.bin
05 12
