loop function n,loop(n+1)
 fcb loop(0)
;;; status: 1
;;; stderr: ERROR.*(limit|deep)
;;; stderr: loop
