 irp r,1,2
 irp r,3,4
 fcb \r
 endr
 endr
;;; bytes out.bin
03 04 03 04
