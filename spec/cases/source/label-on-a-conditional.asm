yes ifne 1
 nop
no else
 nop
after endc
 ifdef no
 fcb 9
 endc
 fcb yes,after
;;; bytes out.bin
12 00 01
