while macro
 fcb 1
 endm
endw macro
 fcb 2
 endm
var macro
 fcb \1
 endm
function equ 4
 while
 endw
x var 3
 fcb function
;;; bytes out.bin
01 02 03 04
