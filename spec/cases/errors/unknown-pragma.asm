 pragma unheardof
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : `unheardof` is not a pragma
;;; messages: 1
