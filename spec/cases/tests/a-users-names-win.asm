test macro
 tst \1
 endm
stub struct
x rmb 2
 endstruct
expect equ 5
 test expect
endtest
one stub
 fcb sizeof{one}
;;; bytes out.bin
0d 05 00 00 02
