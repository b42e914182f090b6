 hcf
 reset
 rhf
;;; flags: -r -9
;;; bytes out.bin
14 3e 14
