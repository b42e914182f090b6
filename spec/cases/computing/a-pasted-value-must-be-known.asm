 pragma modern
l%[later] nop
later equ 1
;;; status: 1
;;; stderr: main.asm\(2\) : ERROR.*`later`
