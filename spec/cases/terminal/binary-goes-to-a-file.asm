 nop
;;; run: script -qec 'lwasm-s -r main.asm' /dev/null | tr -d '\r'
;;; needs: script
;;; text stdout
lwasm-s: standard output is a terminal, so the code went to a.out
;;; bytes a.out
12
