;;; run: true | lwasm-s -r > out.bin
;;; stderr: WARNING.*empty
;;; bytes out.bin
