ldx table
;;; status: 1
;;; stderr: note: `ldx` stands in the first column
