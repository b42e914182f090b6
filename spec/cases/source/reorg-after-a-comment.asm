 org $100
 nop
* between
 org $200
 nop
 reorg
 fdb *
;;; flags: --decb
;;; bytes out.bin
00 00 01 01 00 12 00 00 01 02 00 12 00 00 02 01 01 01 01 ff 00 00 00 00
