;;; run: (printf ' fcb '; head -c 100000 /dev/zero | tr '\0' '('; echo 1) | lwasm-s -r
;;; status: 1
;;; stderr: ERROR
;;; stderr: ^<stdin>\(1\) : ERROR : the expression nests deeper than the limit of 1,000
;;; messages: 1
