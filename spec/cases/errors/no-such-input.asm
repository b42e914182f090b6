;;; run: lwasm-s -o out.bin absent.asm
;;; status: 1
;;; stderr: absent.asm
;;; stderr: ^lwasm-s : ERROR : cannot read `absent\.asm`: no such file
;;; messages: 1
