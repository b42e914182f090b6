;;; run: lwasm-s --shims=new && lwasm-s --shims=new && rm -r new && lwasm-s --shims=bin
;;; status: 1
;;; stderr: `bin/lwlink` is there already, and is no shim
;;; file bin/lwlink
the real one
