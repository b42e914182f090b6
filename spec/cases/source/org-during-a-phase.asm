 org $1000
 phase $8000
 fdb *
 org $2000
 fdb *
 dephase
 fdb *
;;; flags: --decb
;;; bytes out.bin
00 00 02 10 00 80 00 00 00 04 20 00 80 02 20 02 ff 00 00 00 00
