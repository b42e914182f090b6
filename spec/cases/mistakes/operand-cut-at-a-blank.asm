size equ 16 * 15
 nop
 lda #size + 2   ; the end
;;; stderr: main.asm\(1\) : WARNING
;;; stderr: main.asm\(3\) : WARNING
;;; bytes out.bin
12 86 10
