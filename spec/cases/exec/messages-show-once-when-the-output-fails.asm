 fcb 1
 warning once
;;; run: lwasm-s --exec sh -c 'lwasm-s -r main.asm > /dev/full'
;;; status: 1
;;; stderr: once[^]*space
;;; messages: 2
