 zmb 5000000
;;; run: before=$(stat -c %y .); TMPDIR= lwasm-s -r -I '' main.asm | wc -c; test "$before" = "$(stat -c %y .)"
;;; text stdout
5000000
