;;; run: script -qec lwasm-s /dev/null | grep -c '^Usage: lwasm-s'
;;; needs: script
;;; status: 1
;;; text stdout
1
