 nop
;;; flags: --obj
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : in an object file, code and data must be inside a section
;;; messages: 1
