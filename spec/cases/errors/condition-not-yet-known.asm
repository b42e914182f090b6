 ifeq later
 endc
later equ 0
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the value must be known on this line, but `later` is not defined yet
;;; messages: 1
