nega rmb 1
reset lbsr swi
swi
 rts
;;; bytes out.bin
00 17 00 00 39
