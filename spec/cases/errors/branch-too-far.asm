 bra far
 zmb 128
far rts
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the target is 128 bytes ahead, but a short branch reaches only 127
;;; messages: 1
