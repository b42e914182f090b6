 a
 b
 c
;;; flags: --max-errors=2
;;; status: 1
;;; stderr: stopped after 2 errors; --max-errors
;;; messages: 3
