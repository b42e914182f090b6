 pragma testmode
 nop ;.13
 nop ;.E:32
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR : the test expects the bytes 13, but the line gives 12
;;; stderr: ^main\.asm\(3\) : ERROR : the test expects error 32
