 includebin data.bin,1,9
;;; file data.bin
ab
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : the length must be from 0 to 2, which is what the file has left, not 9
;;; messages: 1
