get macro
 ldd \1
 endm
 get 4,u
;;; stderr: main.asm\(4\) : WARNING
;;; bytes out.bin
dc 04
