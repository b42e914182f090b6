 nop
;;; run: lwasm-s -r -o absent/out.bin main.asm
;;; status: 1
;;; stderr: absent
;;; stderr: ^lwasm-s : ERROR : cannot write `absent/out\.bin`: no such file or directory
;;; messages: 1
