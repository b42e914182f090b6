 fcb X
;;; flags: -r -DX=1+1
;;; stderr: WARNING.*X
;;; bytes out.bin
01
