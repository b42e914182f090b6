 fcc "AB",0
;;; status: 1
;;; stderr: fcn
