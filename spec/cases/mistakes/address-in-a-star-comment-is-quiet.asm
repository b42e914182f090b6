table fdb next-table * $FC23
next fdb next-table *$FC25
;;; bytes out.bin
00 02 00 02
