 zmb 2000000
;;; run: mkfifo pipe; echo old > out.bin; lwasm-s -r -o out.bin --list main.asm > pipe & exec 3< pipe; head -c 1 <&3 > /dev/null; kill -TERM $!; wait $! 2> /dev/null; echo $?; ls -A | xargs
;;; text stdout
143
main.asm out.bin pipe
;;; text out.bin
old
