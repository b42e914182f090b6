 fdbs -2
;;; bytes out.bin
fe ff
