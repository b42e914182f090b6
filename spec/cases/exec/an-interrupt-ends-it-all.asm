;;; run: mkdir t; mkfifo ready; TMPDIR=$PWD/t lwasm-s --exec sh -c 'echo > ready; exec sleep 60' & read < ready; kill -TERM $!; wait $! 2> /dev/null; echo $?; rmdir t
;;; text stdout
143
