early macro
 localmacro
 endm
outer macro
top@ fcb \1
inner localmacro
 fcb \1
 endm
 inner \1+1
 bra top@
 endm
 outer 1
 outer 3
localmacro macro
 fcb 9
 endm
 early
;;; bytes out.bin
01 02 20 fc 03 04 20 fc 09
