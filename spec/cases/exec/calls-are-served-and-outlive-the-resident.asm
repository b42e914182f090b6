 fcb 5
;;; run: lwasm-s --exec sh build.sh
;;; needs: pkill
;;; stderr: ^bad.asm\(1\) : ERROR
;;; file bad.asm
 lad
;;; file build.sh
# A process of its own could not start with these options.
NODE_OPTIONS=--no-such-flag lwasm -r -o "$(printf '\351')" main.asm && mv "$(printf '\351')" served.bin
NODE_OPTIONS=--no-such-flag lwasm bad.asm; echo $?
lwasm -r -l -o kept.bin main.asm > /dev/full 2> /dev/null; echo $?
pkill -KILL -P $PPID -f resident.js
lwasm -r -o alone.bin main.asm
;;; text stdout
1
1
;;; bytes served.bin
05
;;; bytes alone.bin
05
