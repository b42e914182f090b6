 fcb 5
;;; run: lwasm-s --shims=bin --exec sh build.sh && ls bin && $(cat found) -r main.asm && rm -r bin found
;;; file build.sh
command -v lwasm > found
# A process of its own could not start with these options.
NODE_OPTIONS=--no-such-flag bin/lwasm -r -o served.bin main.asm
;;; text stdout
lwar
lwasm
lwlink
lwobjdump
;;; bytes served.bin
05
;;; bytes a.out
05
