 include lib.inc
helper macro
 fcb 2
 endm
 public
 helper
;;; file lib.inc
helper localmacro
 fcb 1
 endm
public macro
 helper
 endm
;;; bytes out.bin
01 02
