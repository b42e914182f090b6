 nop
;;; run: mkfifo pipe; echo ' zmb 200000' > big.asm; printf '%s\n' '-r -o pipe --list=first.lst big.asm' '-r -o second.bin main.asm' > jobs; lwasm-s --batch=jobs & exec 3< pipe; kill -TERM $!; cat <&3 > /dev/null; wait $! 2> /dev/null; echo $?; rm -f big.asm jobs first.lst
;;; text stdout
143
