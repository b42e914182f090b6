 fcb sin(1,0,5)
 fcb min(1)
 fcb cycles(1,2)
 fcb abss(1)
;;; status: 1
;;; stderr: \(1\) : ERROR : a whole turn
;;; stderr: write min\(a,b,\.\.\.\)
;;; stderr: `cycles` works only in
;;; stderr: did you mean `abs`
