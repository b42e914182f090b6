a equ nowhere
b set b+1
 fcb 0*nowhere,nowhere-nowhere
;;; bytes out.bin
00 00
