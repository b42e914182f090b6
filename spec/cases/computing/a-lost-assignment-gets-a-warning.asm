 pragma modern
f@ set 0
 rept 1
f@ set 1
 endr
 fcb f@
;;; stderr: WARNING[^]*\bvar\b
;;; bytes out.bin
00
