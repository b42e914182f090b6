 pragma nosymbolcase
Loose equ 1
 pragma symbolcase
Tight equ 2
TIGHT equ 3
 fcb LOOSE,loose,Tight,TIGHT
;;; bytes out.bin
01 01 02 03
