 section code
 export nowhere
 nop
;;; flags: --obj
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : `nowhere` is exported but not defined
;;; messages: 1
