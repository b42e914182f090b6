 warning once
 zmb 400000
;;; run: mkfifo begun; lwasm-s --exec sh build.sh
;;; stderr: once
;;; messages: 1
;;; file build.sh
# The reader goes on only when the command and its resident have ended.
supervisor=$PPID
lwasm-s -r main.asm | {
  dd bs=1 count=1 of=/dev/null 2> /dev/null
  echo > begun
  while kill -0 $supervisor 2> /dev/null; do sleep 0.1; done
  echo $(wc -c)
} &
read -r _ < begun
;;; text stdout
399999
