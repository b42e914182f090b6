 org nowhere
a nop
b equ 1+
c lad #1
 lda #b
 bra c
 fdb a,a
 ifne b
 endc
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `nowhere` is not defined
;;; stderr: ^main\.asm\(3\) : ERROR : expected a value
;;; stderr: ^main\.asm\(4\) : ERROR : `lad`
;;; messages: 3
