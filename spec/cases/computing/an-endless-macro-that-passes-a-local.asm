 pragma modern
m macro a
 m \a+a@
 endm
 m 1
;;; flags: --raw --max-expansion=100000
;;; status: 1
;;; stderr: limit.*m -> m
