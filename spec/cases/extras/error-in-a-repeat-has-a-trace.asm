 irp v,1,300
 lda #\v
 endr
;;; status: 1
;;; stderr: ^main\.asm\(2\) : ERROR .*\n.*lda #300\n.*\^\n  in `irp` at main\.asm:1$
