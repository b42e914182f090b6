irp struct
x rmb 2
 ends
v irp
 fcb sizeof{v}
;;; bytes out.bin
00 00 02
