 pragma operandsizewarning
near lbra near
 lda >1,x
 jmp near+$100
;;; stderr: ^main\.asm\(3\) : WARNING : a shorter offset would do \[operand-size\]
;;; stderr: ^main\.asm\(2\) : WARNING : a short branch would do \[operand-size\]
;;; messages: 2
;;; bytes out.bin
16 ff fd a6 89 00 01 7e 01 00
