 warning careful
 nop
;;; run: lwasm-s -r < main.asm
;;; stderr: careful
;;; stderr: ^<stdin>\(1\) : WARNING : careful \[user-warning\]
;;; messages: 1
;;; bytes stdout
12
