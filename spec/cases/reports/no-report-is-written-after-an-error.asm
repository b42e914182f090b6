 lad
;;; flags: -r -lout.lst -mout.map
;;; status: 1
;;; stderr: ERROR
