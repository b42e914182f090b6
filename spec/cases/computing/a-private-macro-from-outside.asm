 include lib.inc
 helper
;;; status: 1
;;; stderr: main.asm\(2\) : ERROR[^]*lib\.inc
;;; file lib.inc
helper localmacro
 nop
 endm
