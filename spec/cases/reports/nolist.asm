 *pragmapush list
 *pragma nolist
hidden equ 1
 fcb 1
 *pragmapop list
shown equ 2
 pragma nolistcode
 fcb 2
 pragma listcode,noexpandcond
 ifne 0
 fcb 3
 endc
;;; flags: -r --list=out.lst -s
;;; bytes out.bin
01 02
;;; text out.lst
0000 01               (         main.asm):00004          fcb 1
     0002             (         main.asm):00006         shown equ 2

Symbol Table:
[ G] shown                            0002
