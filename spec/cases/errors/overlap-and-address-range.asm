 org $fffe
 fdb 1
 org $ffff
 fdb 2
;;; flags: -r --warn=overlap,address-range
;;; stderr: ^main\.asm\(4\) : WARNING : this line reaches \$10000
;;; stderr: ^main\.asm\(4\) : WARNING : this line overwrites earlier bytes, from \$FFFF
;;; messages: 2
;;; bytes out.bin
00 01 00 02
