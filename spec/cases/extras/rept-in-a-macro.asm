shift macro
 rept \1
 lsl\2
 endr
 endm
 shift 2,a
;;; bytes out.bin
48 48
