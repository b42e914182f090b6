 include DEFS.INC
;;; file defs.inc
 nop
;;; file Defs.inc
 rts
;;; status: 1
;;; stderr: ^main\.asm\(1\) : ERROR : .*`Defs\.inc` or `defs\.inc`
