 asl a
;;; status: 1
;;; stderr: asla
