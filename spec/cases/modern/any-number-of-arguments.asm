 pragma modern
list macro first,...
 fcb \first,\#
 endm
 list 7,8,9
;;; bytes out.bin
07 03
