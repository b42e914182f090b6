say macro
 fcc "\1"
 endm
 say a{{c2a0}}b
;;; bytes out.bin
61 c2 a0 62
