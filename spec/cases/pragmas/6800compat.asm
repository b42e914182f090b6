 aba
 cba
 sba
 clc
 clf
 cli
 clif
 clv
 sec
 sef
 sei
 seif
 sev
 des
 dex
 dey
 ins
 inx
 iny
 tab
 tap
 tba
 tpa
 tsx
 txs
 wai
 cpx #1
;;; flags: -r --6800compat
;;; bytes out.bin
34 04 ab e0 34 04 a1 e0 34 04 a0 e0 1c fe 1c bf 1c ef 1c af 1c fd 1a 01 1a 40 1a 10 1a 50 1a 02
32 7f 30 1f 31 3f 32 61 30 01 31 21 1f 89 4d 1f 8a 1f 98 4d 1f a8 1f 41 1f 14 3c ff 8c 00 01
