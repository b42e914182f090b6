 nop
m macro
 rts
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : .*endm
;;; stderr: ^main\.asm\(2\) : ERROR : this macro has no `endm`
;;; messages: 1
