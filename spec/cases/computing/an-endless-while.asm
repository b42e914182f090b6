 while 1
 endw
;;; flags: --raw --max-expansion=100000
;;; status: 1
;;; stderr: main.asm\([12]\) : ERROR.*limit
;;; stderr: the `while` at main.asm:1 has not ended
