 ifp1
 fcb 1
 endc
 ifp2
 fcb 2
 endc
;;; stderr: ^main\.asm\(1\) : WARNING : `ifp1` is always true: the source is read only once \[ifp1\]
;;; stderr: ^main\.asm\(4\) : WARNING : `ifp2` is always true: the source is read only once \[ifp1\]
;;; messages: 2
;;; bytes out.bin
01 02
