 nop
 lad #1
;;; flags: -r --error-format=json
;;; status: 1
;;; stderr: ^\{.*"line": ?2\b.*\}$
