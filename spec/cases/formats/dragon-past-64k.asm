 nop
 org $10000
 nop
;;; flags: --dragon
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : .*at most 65,535
