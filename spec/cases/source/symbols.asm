a.b_c equ 1
.dot equ 2
_u equ 3
Case equ 4
case equ 5
constructor equ 6
__proto__ equ 7
 fcb a.b_c,.dot,_u,Case,case,constructor,__proto__
;;; bytes out.bin
01 02 03 04 05 06 07
