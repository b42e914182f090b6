 bsr name
 rts
name leax text,pcr
text fcc "HELLO"
;;; flags: --raw --warn=flow
;;; stderr: ^main.asm\(3\) : WARNING .*\[runs-into-data\][^]*`text`, starts at main.asm:4
;;; messages: 1
;;; bytes out.bin
8d 01 39 30 8d 00 00 48 45 4c 4c 4f
