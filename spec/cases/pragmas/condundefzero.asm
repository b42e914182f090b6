 ifeq missing
 fcb 1
 endc
 ifne missing+2
 fcb 2
 endc
;;; flags: -r --pragma=condundefzero
;;; bytes out.bin
01 02
