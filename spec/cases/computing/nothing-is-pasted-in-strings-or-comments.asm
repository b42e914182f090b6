 pragma modern
 fcc "%[1+1]" ; %[nothing]
 fcc /%[2]/
 fcb 7%(4),%101
;;; bytes out.bin
25 5b 31 2b 31 5d 25 5b 32 5d 03 05
