CLEAR equ $A928 *43304
CR equ $0D * 13
 fcb $11,$22 * 4000
 fcb $00 * 4000
 fcb $01,$02 * 8
 fcb 1 * 0100
 lda #later * 100
 jsr CLEAR * 2
later equ 9
;;; bytes out.bin
11 22 00 01 02 01 86 09 bd a9 28
