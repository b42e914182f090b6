 pragma modern
row macro
 fcb \#
 ifne \#
 fcb \*
 endc
 endm
 row 1, 2,  3;three
 row ; none, at all
;;; bytes out.bin
03 01 02 03 00
