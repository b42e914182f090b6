 fcb pinned,free
pinned set 1
 ifne 1
 endc
pinned set 2
free set 3
free set 4
;;; bytes out.bin
01 04
