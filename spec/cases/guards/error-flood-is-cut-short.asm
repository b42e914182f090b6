;;; run: seq 200000 | sed 's/^/ lad #/' | lwasm-s -r 2>err; s=$?; tail -3 err >&2; test $(wc -l < err) -lt 1000 || s=9; rm err; exit $((s == 141 ? 1 : s))
;;; status: 1
;;; stderr: ^lwasm-s : ERROR : stopped after 100 errors; --max-errors shows more
;;; messages: 1
