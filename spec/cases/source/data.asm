 fcb 1,-1,'x
 .db 2
 .byte 3
 fdb $1234,-2
 .dw 4
 .word 5
 fdbs $1234,$ff00
 fqb 6
 .quad 7
 .4byte 8
 fcc /a b;c/ comment
 .ascii "d"
 .str 'e'
 fcn "f"
 fcz "g"
 .asciz ""
 fcs "hi"
 .ascis "j"
 zmb 2
 bsz 1
 fzb 1
 zmd 1
 zmq 1
 rmb 1
 rmd 1
 rmw 1
 rmq 1
 .ds 1
 .blkb 1
 .rs 1
 fill 9,3
 align 16
 fcb 255
;;; bytes out.bin
01 ff 78 02 03 12 34 ff fe 00 04 00 05 34 12 00 ff 00 00 00 06 00 00 00 07 00 00 00 08 61 20 62
3b 63 64 65 66 00 67 00 00 68 e9 ea 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
00 00 09 09 09 00 00 00 00 00 00 00 00 00 00 00 ff
