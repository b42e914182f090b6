p proc
h localmacro
 endm
 endproc
 h
k localmacro
 endm
k localmacro
 endm
;;; status: 1
;;; stderr: main.asm\(5\) : ERROR : `h` is a local macro, defined at main.asm:2[^]*same macro body or `proc`
;;; stderr: main.asm\(8\) : ERROR : macro `k` is already defined
