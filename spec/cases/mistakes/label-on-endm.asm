skip macro
 beq done
 nop
done endm
 skip
 rts
;;; stderr: main.asm\(4\) : WARNING
;;; bytes out.bin
27 fe 12 39
