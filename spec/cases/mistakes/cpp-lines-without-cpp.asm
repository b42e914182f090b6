#ifdef DEBUG
 swi
#endif
 rts
;;; stderr: main.asm\(1\) : WARNING.*cpp
;;; bytes out.bin
3f 39
