 pragma modern
h macro
 fcb 0
 endm
maker macro name,value
h localmacro
 fcb \value
 endm
\name macro
 h
 endm
 h
 other
 endm
other macro
 h
 endm
 maker one,1
 maker two,2
 rept 5
 one
 two
 endr
p proc
h localmacro
 fcb 3
 endm
 h
 endproc
 h
 include lib.inc
 include lib.inc
;;; file lib.inc
h localmacro
 fcb 7
 endm
 h
;;; bytes out.bin
01 00 02 00 01 02 01 02 01 02 01 02 01 02 03 00 07 07
