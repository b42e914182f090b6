;;; run: echo $(lwasm-s --exec bash -c 'cat <&3; cat <&12; cat "$0"' <(echo piped) 3<<< 3 12<<< 12)
;;; needs: test -e /proc/self/fd
;;; text stdout
3 12 piped
