m macro
 bra \1
 endm
 m far
 zmb 200
far rts
;;; run: cat main.asm | lwasm-s
;;; status: 1
;;; stderr: ^<stdin>\(2\) : ERROR : the target is 200 bytes ahead.*127\n  \|  bra far\n  \|      \^\n.*\n  in macro `m`, called at <stdin>:4$
