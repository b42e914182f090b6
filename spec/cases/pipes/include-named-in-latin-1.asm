 include caf{{e9}}.inc
;;; run: echo ' fcb 5' > $'caf\xe9.inc'; lwasm-s -r -o out.bin main.asm; rm caf*
;;; bytes out.bin
05
