;;; run: lwasm-s --exec no-such-command
;;; status: 127
;;; stderr: cannot run `no-such-command`
