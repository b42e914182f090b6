;;; run: ln -s "$(command -v lwasm-s)" lwasm && echo ' lad' | ./lwasm --pragma=forwardrefmax
;;; bytes a.out
ff 00 00 00 00
