cell function x,y,$400+y*32+x
x equ 99
 ldx #cell(3+1,row)
 fcb x
row equ 2
;;; bytes out.bin
8e 04 44 63
