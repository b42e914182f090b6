 inx
;;; status: 1
;;; stderr: note: it needs `pragma 6800compat`
