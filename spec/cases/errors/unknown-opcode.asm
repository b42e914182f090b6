 nop
 lad #1
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : `lad` is not an instruction, directive or macro
;;; messages: 1
