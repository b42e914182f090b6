RAM equ 512 * 1024
ROW equ 16 * 16
NONE equ 0 * 3
half function n,n / 2
 lda #later *2
 lda #RAM * 256 / $10000
 ldd later + 1,x
 ldd [later + 1]
 fcb $1234 / 256
 fcb 1, 2
 fdb * + 2
 pshs a, x
later equ 9
;;; status: 1
;;; stderr: main.asm\(4\) : ERROR : the operand ends at this blank
;;; messages: 13
