 org $100
zeta nop
Alpha nop
l@ nop
n set 5
minus equ -1
;;; flags: -r --map=out.map
;;; bytes out.bin
12 12 12
;;; text out.map
Symbol: Alpha (out.bin) = 0101
Symbol: l@_0102 (out.bin) = 0102
Symbol: minus (out.bin) = FFFFFFFF
Symbol: n (out.bin) = 0005
Symbol: zeta (out.bin) = 0100
