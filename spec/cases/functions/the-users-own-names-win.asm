if equ 1
strchar equ 2
function macro
 fcb \1
 endm
x function if+strchar
;;; bytes out.bin
03
