 include a.inc
;;; file inc/a.inc
 nop
;;; run: lwasm-s main.asm --raw --output=out.bin --includedir=inc --6809 --no-warn=ifp1
;;; bytes out.bin
12
