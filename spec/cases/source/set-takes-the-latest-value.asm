v set 1
 fcb v
v set v+1
 fcb v,later
v set later+v
 fcb v
later equ 9
;;; bytes out.bin
01 02 09 0b
