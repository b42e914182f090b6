 error too big for the ROM
;;; status: 1
;;; stderr: too big for the ROM
;;; stderr: ^main\.asm\(1\) : ERROR : too big for the ROM
;;; messages: 1
