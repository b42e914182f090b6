 include lib.inc
old macro
 fcb \#
 endm
 old "a,b"
 new "a,b"
;;; file lib.inc
 *pragmapush modern
 pragma modern
new macro
 fcb \#
 endm
 *pragmapop modern
;;; bytes out.bin
02 01
