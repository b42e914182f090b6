{{0000090e008e0400bd1234390aff00000e000a0102}}
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : main\.asm is a binary file
;;; messages: 1
