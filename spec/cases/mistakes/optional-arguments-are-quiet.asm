opt2 macro
 fcb \1
 ifne \L2
 fcb \2
 endc
 endm
none macro
 nop
 endm
 opt2 1
 opt2 1,2      a comment, with a comma
 none          a comment too
;;; bytes out.bin
01 01 02 12
