 org $1000
 nop
 org $2000
 nop
 reorg
 fdb *
 phase $8000
moved jmp moved
 leax moved,pcr
 dephase
 fdb *
 end moved
 this is never read
;;; flags: -b
;;; bytes out.bin
00 00 01 10 00 12 00 00 01 20 00 12 00 00 0a 10 00 10 00 7e 80 00 30 8c fa 10 08 ff 00 00 80 00
