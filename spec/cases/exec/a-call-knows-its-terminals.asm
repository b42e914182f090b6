 nop
;;; run: script -qec 'lwasm-s --exec sh build.sh' /dev/null | tr -d '\r'
;;; needs: script
;;; file build.sh
export NODE_OPTIONS=--no-such-flag
lwasm-s -r main.asm
lwasm-s -r main.asm > redirected.bin
;;; text stdout
lwasm-s: standard output is a terminal, so the code went to a.out
;;; bytes a.out
12
;;; bytes redirected.bin
12
