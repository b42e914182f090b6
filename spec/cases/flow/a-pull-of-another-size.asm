 bsr work
 rts
work pshs a,x
 leas -3,s
 leas 3,s
 puls d,x,pc
;;; flags: --raw --warn=flow
;;; stderr: ^main.asm\(6\) : WARNING : `work` returns with 1 byte too many taken from the stack
;;; messages: 1
;;; bytes out.bin
8d 01 39 34 12 32 7d 32 63 35 96
