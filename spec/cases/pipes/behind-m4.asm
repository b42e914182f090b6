define(`TWICE', ` fcb $1
 fcb $1')dnl
TWICE(1)
 lad #1
;;; run: m4 -s main.asm | lwasm-s -r
;;; needs: m4
;;; status: 1
;;; stderr: ^main\.asm\(4\) : ERROR
;;; messages: 1
