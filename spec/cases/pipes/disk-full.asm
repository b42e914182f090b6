 nop
;;; run: lwasm-s -r main.asm > /dev/full
;;; status: 1
;;; stderr: space
;;; stderr: ^lwasm-s : ERROR : cannot write to standard output: no space left on device
;;; messages: 1
