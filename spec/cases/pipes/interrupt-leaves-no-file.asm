 nop
;;; run: mkfifo pipe; echo old > out.bin; echo ' zmb 20000000' | lwasm-s -r -o out.bin --list=pipe & exec 3< pipe; kill -TERM $!; cat <&3 > /dev/null; wait $! 2> /dev/null
;;; status: 143
;;; text out.bin
old
