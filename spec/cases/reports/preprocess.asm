* kept
two macro
 fcb \1,\1
 endm
n equ 1
 ifne n
 two 5
 else
 two 6
 endc
 include a.inc
;;; file a.inc
 rts
;;; run: lwasm-s -P main.asm
;;; text stdout
* kept
n equ 1
 fcb 5,5
 rts
