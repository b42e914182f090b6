 assert 0,/it is 5, not 6/
;;; status: 1
;;; stderr: assertion failed: it is 5, not 6$
