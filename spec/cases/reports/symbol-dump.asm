 org $100
zeta nop
Alpha nop
l@ nop
n set 5
;;; flags: -r --symbol-dump=out.sym
;;; bytes out.bin
12 12 12
;;; text out.sym
Alpha EQU $0101
n SET $0005
zeta EQU $0100
