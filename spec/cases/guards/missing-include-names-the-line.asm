 nop
 include absent.inc
;;; flags: -r -Iinc
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : .*absent\.inc
;;; stderr: ^main\.asm\(2\) : ERROR : cannot find `absent\.inc`
;;; messages: 1
