;;; needs: setsid
;;; run: mkdir t; mkfifo ready; TMPDIR=$PWD/t setsid lwasm-s --exec sh -c 'echo > ready; exec sleep 60' & read < ready; kill -KILL -- -$!; wait $! 2> /dev/null; for n in $(seq 600); do rmdir t 2> /dev/null && break; sleep 0.05; done; test ! -d t
