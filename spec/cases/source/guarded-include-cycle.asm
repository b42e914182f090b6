 include a.inc
 include a.inc
;;; file a.inc
 ifndef a_seen
a_seen equ 1
 include b.inc
 fcb 1
 endc
;;; file b.inc
 include a.inc
 fcb 2
;;; bytes out.bin
02 01
