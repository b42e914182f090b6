 include sub/a.inc
 use "with space.inc"
 incl both.inc
 lib both.inc
 fcb 9
;;; file sub/a.inc
 fcb 1
 include b.inc
;;; file sub/b.inc
 fcb 2
;;; file b.inc
 fcb 99
;;; file lib/with space.inc
 fcb 3
;;; file lib/both.inc
 fcb 4
;;; file other/both.inc
 fcb 98
;;; flags: -r -I lib -Iother
;;; bytes out.bin
01 02 03 04 04 09
