;;; run: lwasm-s -r < <(yes a | tr -d '\n')
;;; status: 1
;;; stderr: line
;;; stderr: ^<stdin>\(1\) : ERROR : the line is longer than the limit of 1,048,576 bytes
;;; messages: 1
