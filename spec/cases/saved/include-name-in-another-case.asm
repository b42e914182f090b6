 include DEFS.INC
;;; file defs.inc
 nop
;;; stderr: WARNING.*defs\.inc
;;; stderr: ^main\.asm\(1\) : WARNING : there is no `DEFS\.INC`; using `defs\.inc`, which differs only in case \[include-case\]
;;; messages: 1
;;; bytes out.bin
12
