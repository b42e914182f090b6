;;; run: lwasm-s -r --max-output=64K < <(yes ' nop')
;;; status: 1
;;; stderr: --max-output
