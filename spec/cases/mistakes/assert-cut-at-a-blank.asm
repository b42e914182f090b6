 assert 3 == 2
;;; status: 1
;;; stderr: main.asm\(1\) : ERROR
