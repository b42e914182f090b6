 pragma modern
i@ fcb 9
n@ equ 2
 rept 1
 rept min(n@,5),i@
 fcb i@
 endr
 fcb i@
 endr
;;; bytes out.bin
09 00 01 00
