MODE equ 1
 if MODE == 2
 swi
 endc
;;; stderr: main.asm\(2\) : WARNING
;;; bytes out.bin
3f
