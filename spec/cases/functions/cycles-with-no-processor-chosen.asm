a mul
b assert cycles(a,b)<=10
 assert cycles(a,b)<=10
;;; messages: 1
;;; stderr: main.asm\(2\) : WARNING : no processor is chosen.*6309
;;; bytes out.bin
3d
