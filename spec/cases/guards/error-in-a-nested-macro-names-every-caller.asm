 include macros.inc
 nop
 outer 300
;;; file macros.inc
inner macro
 lda #\1
 endm
outer macro
 inner \1
 endm
;;; status: 1
;;; stderr: ^macros\.inc\(2\) : ERROR
;;; stderr: lda #300
;;; stderr: macros\.inc\D5\b
;;; stderr: main\.asm\D3\b
;;; stderr: ^macros\.inc\(2\) : ERROR : an 8-bit value must be from -128 to 255, not 300
;;; messages: 1
