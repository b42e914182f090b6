 bsr get
 rts
get pshs x
 ldx ,y
 beq none
 ldd ,x
 puls x,pc
none clrb
 rts
;;; flags: --raw --warn=flow
;;; stderr: ^main.asm\(9\) : WARNING : `get` returns with 2 bytes left on the stack \[stack-balance\][^]*`pshs` at main.asm:3[^]*`beq` at main.asm:5
;;; messages: 1
;;; bytes out.bin
8d 01 39 34 10 ae a4 27 04 ec 84 35 90 5f 39
